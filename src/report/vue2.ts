import * as vue from 'vue-demi'
import { isVnodeEvent, phaseOfEvent } from '../events'
import type { Hook } from '../internals/vm'
import { declaredHooks, hooksOf, type Vue2App, type Vue2Vm } from '../internals/vue2'
import { MOUNTED, type Phase } from '../phases'
import type { EventObserver } from './inspect'

/** `watchPostEffect` alone sets both. */
interface Watcher {
  post?: boolean
  noRecurse?: boolean
}

export function observeHookEvents({ prototype }: Vue2App, observe: EventObserver): void {
  const { $on } = prototype
  prototype.$on = function (event, listener) {
    // Vue calls `$on` again for each name in a list.
    const phase = phaseOfEvent(event) ?? phaseOfEvent(event, 'vue:')
    if (phase && needsChange(this, event as string, phase, listener)) observe(this, phase)
    return $on.call(this, event, listener)
  }
}

function needsChange(vm: Vue2Vm, event: string, phase: Phase, listener?: Hook): boolean {
  if (listener?.hidden || isVnodeEvent(event.replace('vue:', ''))) return false
  // vue-router 3 listens on the root before its data exists. Its successor does not.
  if (vm.$options.router && !('_data' in vm)) return false
  return !(phase === MOUNTED && hasNewPostEffect(vm))
}

const seenWatchers = /* @__PURE__ */ new WeakSet<Watcher>()

/** Vue's own `watchPostEffect` waits for `hook:mounted`, just after it has made its watcher. */
function hasNewPostEffect(vm: Vue2Vm): boolean {
  const { effects } = (vue.getCurrentScope() ?? vm._scope) as unknown as { effects: Watcher[] }
  const watcher = effects[effects.length - 1]
  if (!watcher?.post || !watcher.noRecurse || seenWatchers.has(watcher)) return false
  seenWatchers.add(watcher)
  return true
}

export function afterCreated(vm: Vue2Vm, hook: Hook): void {
  // Asked now, before `setup` adds any hook.
  declaredHooks(vm)
  vm.$on('hook:created', hook)
}

export function countCompositionHooks(vm: Vue2Vm, phase: Phase): number {
  const declared = declaredHooks(vm)[phase.vue2Name] ?? []
  return (hooksOf(vm, phase) ?? []).filter((hook) => !hook.hidden && !declared.includes(hook)).length
}

/** `<transition-group>`, known by its method `hasMove`, is the one built-in that is not abstract. */
export const isBuiltIn = ({ $options }: Vue2Vm): boolean =>
  !!$options.abstract || 'hasMove' in Object($options.methods)
