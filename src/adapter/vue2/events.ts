import { getCurrentScope } from 'vue-demi'
import { toVue2Name } from '../../phases'
import { eventPhase, type EventObserver } from '../event-names'
import type { App, Hook, Vm, Vue2Scope, Vue2Watcher } from '../types'

/** Vue 2 fires hook events itself. It only has to be taught their other names. */
export function installHookEvents({ prototype }: App, observe?: EventObserver): void {
  const { $on, $off } = prototype
  // Template listeners and `$once` come through these two as well, and so does each name in a list.
  prototype.$on = function (event, listener) {
    if (process.env.NODE_ENV !== 'production' && observe) observeListener(this, event, listener, observe)
    return $on.call(this, toNativeEvent(this, event), listener)
  }
  prototype.$off = function (...args) {
    if (args[0]) args[0] = toNativeEvent(this, args[0])
    return $off.apply(this, args)
  }
}

const phaseOf = (event: unknown): string | undefined =>
  typeof event === 'string' && /^(hook|vue):/.test(event) ? eventPhase(event.split(':')[1]) : undefined

function toNativeEvent(vm: Vm, event: string | string[]): string | string[] {
  const phase = phaseOf(event)
  if (!phase) return event
  const native = `hook:${toVue2Name(phase)}`
  // A template that listens in both spellings already handles both majors.
  const listeners = vm.$options._parentListeners
  return listeners?.[native] && listeners[event as string] && event[0] === 'v' ? event : native
}

const seenWatchers = /* @__PURE__ */ new WeakSet<Vue2Watcher>()

function observeListener(vm: Vm, event: string | string[], listener: Hook, observe: EventObserver): void {
  const phase = phaseOf(event)
  if (!phase || listener?.hidden) return
  if (
    event[0] === 'v' &&
    /^vue:(before-?(mount|update|unmount)|mounted|updated|unmounted)$/i.test(event as string)
  )
    return

  // Vue's own `watchPostEffect` waits for `hook:mounted`, just after it has made its watcher.
  const { effects } = (getCurrentScope() as unknown as Vue2Scope | undefined) || vm._scope
  const watcher = effects[effects.length - 1] as (Vue2Watcher & { noRecurse?: boolean }) | undefined
  if (phase === 'mounted' && watcher?.post && watcher.noRecurse && !seenWatchers.has(watcher)) {
    seenWatchers.add(watcher)
    return
  }
  // vue-router 3 listens on the root, before its data exists; its successor does not.
  if (!(vm.$options.router && !vm._data)) observe(vm, phase)
}
