// `@hook:mounted` and `@vue:created` in a parent's template, which Vue 3 passes on as attributes.
import { isDev } from '../../internals/dev'
import { isCompat, type Instance } from '../../internals/vue3'
import { parseListener, type TemplateListener } from '../names'
import { listenForPhase } from './phases'

interface Emitting extends Instance {
  attrs: Record<string, unknown>
  /** The declared events, or `null` if the component declares none. */
  emitsOptions: Record<string, unknown> | null
  emit(event: string): void
}

export function connectTemplate(instance: Instance): void {
  const { attrs, emit } = instance as Emitting
  // The `@vue:` events that Vue 3 fires itself never get into `attrs`.
  for (const key in attrs) {
    const listener = parseListener(key)
    if (!listener) continue
    // A declared event does not fall through to the root, where a component would fire it again.
    delete attrs[key]
    declareEvent(instance as Emitting, listener.event)
    if (!firesAnyway(instance, listener)) {
      listenForPhase(instance, listener.phase, { callback: () => emit(listener.event) })
    }
  }
}

/** @vue/compat fires `hook:` events itself. A template that listens in both spellings already handles both majors. */
function firesAnyway(instance: Instance, { prefix, phase }: TemplateListener): boolean {
  if (prefix === 'vue:') return false
  const listeners = Object.keys(instance.vnode.props ?? {}).map(parseListener)
  return (
    isCompat(instance.proxy) || listeners.some((other) => other?.prefix === 'vue:' && other.phase === phase)
  )
}

/** The declarations that stand for a component that declares no events, and so may emit any. */
const openEnded = /* @__PURE__ */ new WeakSet<object>()

function declareEvent(instance: Emitting, event: string): void {
  const declared = instance.emitsOptions
  instance.emitsOptions = { ...declared, [event]: null }
  if (isDev && (!declared || openEnded.has(declared))) {
    // Vue warns of an event that is not `in` here.
    instance.emitsOptions = new Proxy(instance.emitsOptions, { has: () => true })
    openEnded.add(instance.emitsOptions)
  }
}
