import * as vue from 'vue-demi'
import { MOUNTED, type Phase } from '../phases'
import { hooksOf } from '../internals/instance'
import type {
  App,
  Constructor,
  Definition,
  EventObserver,
  Hook,
  Parts,
  Scope,
  Vm,
  Vue2Watcher,
} from '../internals/types'
import { addedMixins } from '../names/vue2'
import { phaseOf } from '../events/vue2'
import { declaredHooks } from '../order/vue2'

const seenWatchers = /* @__PURE__ */ new WeakSet<Vue2Watcher>()

const mixinsOf = (constructor?: Constructor): Definition[] =>
  constructor ? [...mixinsOf(constructor.super), ...(addedMixins.get(constructor) || [])] : []

export function observeApp({ prototype }: App, observe: EventObserver): void {
  const { $on } = prototype
  prototype.$on = function (event, listener) {
    // Vue calls `$on` again for each name in a list.
    const phase = !Array.isArray(event) && phaseOf(event)
    if (phase && !needsNoChange(this, event as string, phase, listener)) observe(this, phase)
    return $on.call(this, event, listener)
  }
}

function needsNoChange(vm: Vm, event: string, phase: Phase, listener?: Hook): boolean {
  if (listener?.hidden || /^vue:(before-?(mount|update|unmount)|mounted|updated|unmounted)$/i.test(event))
    return true
  // vue-router 3 listens on the root before its data exists. Its successor does not.
  if (vm.$options.router && !vm._data) return true

  // Vue's own `watchPostEffect` waits for `hook:mounted`, just after it has made its watcher.
  const { effects = [] } = (vue.getCurrentScope() as unknown as Scope | undefined) || vm._scope
  const watcher = effects[effects.length - 1] as Vue2Watcher | undefined
  if (phase !== MOUNTED || !watcher?.post || !watcher.noRecurse || seenWatchers.has(watcher)) return false
  return !!seenWatchers.add(watcher)
}

export function partsOf(vm: Vm): Parts {
  const { _base: base, abstract, methods, lockstepSource: rootOptions = {} } = vm.$options
  return {
    definitions: vm.$vnode
      ? [vm.constructor]
      : vm.constructor === base
        ? [rootOptions]
        : [rootOptions, vm.constructor],
    globals: mixinsOf(base),
    // `<transition-group>` is the one built-in that is not abstract.
    isBuiltIn: !!abstract || 'hasMove' in Object(methods),
  }
}

export function compositionHookCount(vm: Vm, phase: Phase): number {
  const declared = declaredHooks(vm)[phase.vue2Name] || []
  return (hooksOf(vm, phase) || []).filter((hook) => !hook.hidden && !declared.includes(hook)).length
}

export function afterCreated(vm: Vm, hook: Hook): void {
  declaredHooks(vm) // A root must be seen before its `setup` adds any hook.
  vm.$on('hook:created', hook)
}
