import { assertFunction, rejectArgument, toArray } from '../../shared'
import { eventPhase, type EventObserver } from '../event-names'
import { hide } from '../hidden'
import type { App, Hook, Options, Vm, Vue3Internal } from '../types'
import { emit, listenersOf } from './emitter'

function phaseOf(event: unknown): string {
  const [prefix, name] = `${event}`.split(':')
  return (
    (prefix === 'hook' && name && eventPhase(name)) ||
    rejectArgument(`event '${event}'`, "a hook event such as 'hook:mounted': Vue 3 has no event bus")
  )
}

/** Gives every component `$on`, `$once` and `$off`, for hook events alone. */
export function installHookEvents(app: App, observe?: EventObserver): void {
  const { globalProperties } = app.config
  if (globalProperties.$on) return

  const subscribe = (once: boolean) =>
    function (this: Vm, events: string | string[], callback: Hook): Vm {
      assertFunction(callback, 'callback')
      for (const phase of [events].flat().map(phaseOf)) {
        if (process.env.NODE_ENV !== 'production') observe?.(this, phase)
        listenersOf(this, phase).push({ callback, once })
      }
      return this
    }

  globalProperties.$on = subscribe(false)
  globalProperties.$once ||= subscribe(true)
  globalProperties.$off ||= function (this: Vm, events?: string | string[], callback?: Hook): Vm {
    const all = this.$._lockstepListeners || {}
    for (const phase of events ? toArray(events).map(phaseOf) : Object.keys(all)) {
      const listeners = all[phase] || []
      // As on Vue 2: the latest registration of the callback, or else every listener.
      const index = listeners.map((listener) => listener.callback).lastIndexOf(callback!)
      if (!callback) listeners.length = 0
      else if (index >= 0) listeners.splice(index, 1)
    }
    return this
  }
}

const emitCreated = /* @__PURE__ */ hide(function () {
  emit(this, 'created')
})

/** Call once for each definition, in `beforeCreate`. */
export function prepareHookEvents(merged: Options): void {
  merged.created = [...toArray(merged.created), emitCreated]
}

/** Call in `beforeCreate`. Connects what the parent's template listens for. */
export function connectHookEvents(vm: Vm, observe?: EventObserver): void {
  const instance = vm.$
  const { parent, attrs } = instance

  // Vue queues the first `activated` before `mounted` runs, and a listener may be added there.
  if (parent && (parent._lockstepKeptAlive || parent.type.__isKeepAlive)) {
    instance._lockstepKeptAlive = true
    listenersOf(vm, 'activated')
  }

  // The `@vue:` events that Vue 3 fires itself never get into `attrs`.
  for (const key in attrs) {
    const match = /^on((Hook:|Vnode)(.+?))(Once)?$/.exec(key)
    const phase = match && eventPhase(match[3])
    if (!phase) continue
    const [, event, prefix, , once] = match

    // A declared event does not fall through to the root, where a component would fire it again.
    delete attrs[key]
    declareEvent(instance, event)

    if (process.env.NODE_ENV !== 'production') observe?.(vm, phase)
    // @vue/compat, which has `$children`, fires `hook:` events itself. A template
    // that listens in both spellings already handles both majors.
    const twin = `onVnode${phase[0].toUpperCase()}${phase.slice(1)}${once || ''}`
    if (prefix === 'Hook:' && ('$children' in vm || instance.vnode.props![twin])) continue
    listenersOf(vm, phase).push({
      once: !!once,
      // Each render of the parent may bring a new handler.
      callback: () => Promise.all(toArray(instance.vnode.props?.[key] as Hook).map((handler) => handler())),
    })
  }
}

function declareEvent(instance: Vue3Internal, event: string): void {
  const declared = instance.emitsOptions
  instance.emitsOptions = { ...declared, [event]: null }
  if (process.env.NODE_ENV !== 'production' && (!declared || '' in declared)) {
    // A component that declares no events may emit any. Vue warns of those that are not `in` here.
    instance.emitsOptions = new Proxy(instance.emitsOptions, { has: () => true })
  }
}
