// Vue 2 fires hook events itself. A listener under another name for one is registered under both names,
// so that it also still hears whoever emits the name that it asked for.
import { noop, remove } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { phaseOfEvent } from '../names'

/** The listeners that a template gave for an `@vue:` event. */
const fromTemplates = /* @__PURE__ */ new WeakSet<Hook>()

/** Template listeners and `$once` come through `$on` and `$off` as well, and so does each name in a list. */
export function installEvents({ prototype }: Vue2App): void {
  const { $on, $off } = prototype

  prototype.$on = function (event, listener) {
    const native = nativeEventFor(event)
    if (!native || !meansHookEvent(this, event as string, native, listener))
      return $on.call(this, event, listener)
    // This writes to `_events` directly. In `$on`, another copy of this package would translate the name again.
    ;(this._events[event as string] ||= []).push(listener)
    return $on.call(this, native, listener)
  }

  prototype.$off = function (...args) {
    const [event, listener] = args
    const native = nativeEventFor(event)
    if (!native) return $off.apply(this, args)
    const removed = takeListeners(this, event as string, listener)
    if (phaseOfEvent(event)) return $off.call(this, native, listener)
    for (const each of removed) if (fromTemplates.has(each)) $off.call(this, native, each)
    return this
  }
}

/** Vue 2's own name for `event`, if that is another name of a hook event. */
function nativeEventFor(event: unknown): string | undefined {
  const phase = phaseOfEvent(event) ?? phaseOfEvent(event, 'vue:')
  const native = phase && `hook:${phase.vue2Name}`
  return native === event ? undefined : native
}

function meansHookEvent(vm: Vue2Vm, event: string, native: string, listener: Hook): boolean {
  // What the parent's template listens for. A `~` marks the modifier `.once`.
  const inTemplate = (vm.$options._parentListeners ?? {}) as Record<string, unknown>
  // Outside a template, `vue:` is a prefix like any other.
  if (inTemplate[event] !== listener && inTemplate[`~${event}`] !== listener) return !!phaseOfEvent(event)
  // A template that listens in both spellings already handles both majors.
  if (inTemplate[native] || inTemplate[`~${native}`]) return false
  fromTemplates.add(listener)
  return true
}

/** As `$off` does: the latest registration of `listener`, which `$once` keeps in `fn`, or else all. */
function takeListeners(vm: Vue2Vm, event: string, listener?: Hook): Hook[] {
  const listeners: (Hook & { fn?: Hook })[] = vm._events[event] ?? []
  if (!listener) return listeners.splice(0)
  const taken = listeners.filter((each) => each === listener || each.fn === listener).slice(-1)
  remove(listeners, taken[0])
  return taken
}

export const prepareEvents = noop

export { connectElementEvents as connectEvents } from './elements'
