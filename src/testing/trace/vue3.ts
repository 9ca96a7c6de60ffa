import { chainOf, hooksIn, type Options } from '../../internals/definition'
import { hide } from '../../internals/hidden'
import type { Hook } from '../../internals/vm'
import {
  isHidden,
  runAfterOptions,
  type AppContext,
  type Instance,
  type Vue3App,
  type Vue3Vm,
} from '../../internals/vue3'
import { BEFORE_CREATE, CREATED, isKeepAlivePhase, UNMOUNTED, type Phase } from '../../internals/phases'
import { spyBefore, spyOnList, type Recorder } from './spy'

export function traceApp(app: Vue3App, phases: Phase[], record: Recorder): void {
  const traceLaterPhases = createListTracer(phases, record)
  const { optionsCache } = app._context
  // With a global mixin, Vue merges each definition into an object of its own.
  app.mixin({})

  // Vue caches those objects before it runs any of their hooks.
  optionsCache.set = (definition, merged) => {
    // Vue sets the entry again at each look-up.
    if (optionsCache.has(definition)) return optionsCache
    const spies = (phase: Phase): Hook[] =>
      hooksIn(merged, phase.name).map((hook) =>
        isOwn(app._context, phase, hook) ? spyBefore(hook, (vm) => record(vm, phase.name, 'options')) : hook,
      )
    // No hook runs before `setup`, so it is recorded from the first hook after it.
    const noteSetup = hide(function () {
      if (definition.setup) record(this, 'setup', 'composition')
    })
    merged.beforeCreate = [noteSetup, ...spies(BEFORE_CREATE)]
    merged.created = [...spies(CREATED), traceLaterPhases]
    return WeakMap.prototype.set.call(optionsCache, definition, merged)
  }
}

/** Whether `hook` is the component's, and not the layer's or a global mixin's. */
function isOwn({ mixins }: AppContext, phase: Phase, hook: Hook): boolean {
  const has = (options: Options): boolean =>
    [options[phase.name], options[phase.vue2Name]].flat().includes(hook)
  return !hook.hidden && !mixins.flatMap((mixin) => chainOf(mixin)).some(has)
}

/** How many keep-alive hooks the ancestors hold, their descendants' included. */
const heldAbove = ({ parent }: Instance): number =>
  parent ? (parent.a?.length || 0) + (parent.da?.length || 0) + heldAbove(parent) : 0

/** Returns a `created` hook that traces the rest of its instance's life. */
function createListTracer(phases: Phase[], record: Recorder): Hook {
  const spies = new WeakMap<Hook, Hook>()
  /** For an entry that Vue made from an Options hook, that hook. */
  const origins = new WeakMap<Hook, Hook>()
  const instances: Instance[] = []

  function run(listOwner: Instance, phase: Phase, entry: Hook, call: () => unknown): unknown {
    // A kept-alive component's lists hold copies of its descendants' entries.
    const isCopied = isKeepAlivePhase(phase)
    const owner = (isCopied && instances.find((other) => other[phase.code]?.includes(entry))) || listOwner
    const origin = origins.get(spies.get(entry)!)
    if (entry.hidden || (origin && !isOwn(owner.appContext, phase, origin))) return call()
    if (isCopied && isHidden(owner.proxy)) return call()

    const held = heldAbove(owner)
    const takeBack = record(owner.proxy, phase.name, origin ? 'options' : 'composition')
    const result = call()
    // That was Vue's own hook, which removes such a copy.
    if (phase === UNMOUNTED && !origin && heldAbove(owner) < held) takeBack()
    return result
  }

  return hide(function (this: Vue3Vm) {
    const { $: instance, $options: options } = this
    instances.unshift(instance)
    for (const phase of phases) {
      spyOnList(instance, phase.code, (entry, call) => run(instance, phase, entry, call), spies)
    }

    // Vue is about to append the Options hooks. Before any hook runs, they are still last.
    let noted = false
    const noteOrigins = hide(() => {
      if (noted) return
      noted = true
      for (const phase of phases) {
        const hooks = hooksIn(options, phase.name)
        const entries = instance[phase.code]?.slice(-hooks.length) || []
        entries.slice(0, hooks.length).forEach((entry, index) => origins.set(entry, hooks[index]))
      }
    })
    runAfterOptions(instance, noteOrigins)
  })
}
