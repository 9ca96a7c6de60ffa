// Vue 2 does not keep the active scope apart from the current instance. After it has
// created or rendered a component, the active scope is the outer instance's, or none.
import { currentVm } from '../../internals/target'
import type { Scope } from '../../internals/vm'
import type { Vue2Vm } from '../../internals/vue2'

interface Vue2Scope extends Scope {
  effects: { vm?: Vue2Vm | null }[]
  /** Vue calls these as an instance becomes current, and as it ceases to be. */
  on(this: Vue2Scope): void
  off(this: Vue2Scope): void
}

export function runInScope<T>(given: Scope, fn: () => T, vm?: Vue2Vm): T {
  const scope = given as Vue2Scope
  const outer = currentVm() as Vue2Vm | undefined
  const stopReturning = returnTo(scope, outer?._scope)
  try {
    return scope.run(fn)
  } finally {
    stopReturning()
    handBackWatchers(scope, [vm, outer])
  }
}

/** Until the returned function is called, makes `scope` active wherever Vue would go back to `outer` or to none. */
function returnTo(scope: Vue2Scope, outer?: Scope): () => void {
  const prototype: Vue2Scope = Object.getPrototypeOf(scope)
  const { on, off } = prototype
  prototype.on = function () {
    on.call(this === outer ? scope : this)
  }
  prototype.off = () => on.call(scope)
  return () => Object.assign(prototype, { on, off })
}

/** Vue gives the active scope the watchers of a new component, its render included. They must outlive the effect. */
function handBackWatchers(scope: Vue2Scope, own: (Vue2Vm | undefined)[]): void {
  scope.effects = scope.effects.filter((watcher) => {
    const { vm } = watcher
    if (!vm || own.includes(vm) || !vm._scope.active) return true
    ;(vm._scope as Vue2Scope).effects.push(watcher)
    return false
  })
}
