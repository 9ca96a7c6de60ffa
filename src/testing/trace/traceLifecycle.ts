import { isDev } from '../../internals/dev'
import { hide } from '../../internals/hidden'
import { remove } from '../../internals/utils'
import type { App, Vm } from '../../internals/vm'
import { DEBUG_PHASES, PHASES } from '../../internals/phases'
import { describeInstance } from '../../report'
import { traceApp } from './record'

/** One run of one hook. */
export interface TraceEntry {
  /** The component's name. Later instances of the same name get `#2`, `#3` and so on. */
  component: string
  /** `setup`, or the hook's Vue 3 name. */
  phase: string
  api: 'options' | 'composition'
}

/** A plugin that records the hooks of the app that uses it. */
export interface LifecycleTrace {
  install(app: object): void
  /** What has run, in order. */
  readonly entries: TraceEntry[]
  /** Forgets what has run so far. */
  clear(): void
  /** One line for each entry. */
  toString(): string
}

// What a render reads is not a matter of lifecycle, and differs between majors and builds.
const TRACED_PHASES = /* @__PURE__ */ PHASES.filter((phase) => !DEBUG_PHASES.includes(phase))

export const formatEntry = ({ component, phase, api }: TraceEntry): string => `${component} ${phase} (${api})`

/**
 * Records which hooks run in an app, for which component, from which API and in what order. Global mixins, Vue's
 * built-in components and the layer's own hooks are left out.
 *
 * @example
 * const trace = traceLifecycle()
 * mount(Clock, { global: { plugins: [trace] } })
 * expect(String(trace)).toMatchSnapshot()
 */
export function traceLifecycle(): LifecycleTrace {
  // Only development builds mark the layer's own hooks.
  if (!isDev) {
    throw new Error(
      '[vue-lockstep] traceLifecycle() needs a development build. Run the tests without NODE_ENV=production.',
    )
  }
  const entries: TraceEntry[] = []
  const labels = new WeakMap<Vm, string | undefined>()
  const counts = new Map<string, number>()

  function labelOf(vm: Vm): string | undefined {
    if (!labels.has(vm)) {
      const { name, isBuiltIn } = describeInstance(vm)
      const count = (counts.get(name) || 0) + 1
      counts.set(name, count)
      // Test Utils 2 mounts a component inside one of its own.
      const isLeftOut = isBuiltIn || name === 'VTU_ROOT'
      const label = count > 1 ? `${name}#${count}` : name
      labels.set(vm, isLeftOut ? undefined : label)
    }
    return labels.get(vm)
  }

  return {
    entries,
    install(app) {
      traceApp(app as App, TRACED_PHASES, (vm, phase, api) => {
        const entry = { component: labelOf(vm)!, phase, api }
        if (entry.component) entries.push(entry)
        return () => remove(entries, entry)
      })
      // Number the instances as they are created, and not as their first hooks happen to run.
      ;(app as App).mixin({
        beforeCreate: hide(function () {
          labelOf(this)
        }),
      })
    },
    clear() {
      entries.length = 0
    },
    toString: () => entries.map(formatEntry).join('\n'),
  }
}
