import * as vue from 'vue-demi'
import type { Scope } from '../../internals/vm'
import { isVapor, runAsCurrent, type Vue3Vm } from '../../internals/vue3'

/**
 * Before 3.4, Vue's `doWatch` gives a watcher to the current component only while that component's own scope is
 * active. Any other runs after all renders. So during the effect, a view of the instance has `scope` as its own.
 */
function runAsOwnScope<T>(scope: Scope, fn: () => T, { $: instance }: Vue3Vm): T {
  let isRunning = true
  let outcome: () => T
  // `runAsCurrent` borrows the list `ec`. The view has one of its own for that, so that a trace does not see it.
  let borrowed: object | undefined = { ec: null }
  const holderOf = (key: PropertyKey): object => (key === 'ec' && borrowed) || instance
  const view = new Proxy(instance, {
    get: (_, key) => (isRunning && key === 'scope' ? scope : Reflect.get(holderOf(key), key)),
    set: (_, key, value) => Reflect.set(holderOf(key), key, value),
  })
  runAsCurrent(view, () => {
    borrowed = undefined
    try {
      const result = scope.run(fn)
      outcome = () => result
    } catch (error) {
      outcome = () => {
        throw error
      }
    }
  })
  isRunning = false
  return outcome!()
}

export const runInScope = <T>(scope: Scope, fn: () => T, vm?: Vue3Vm): T =>
  vm && /^3\.[0-3]\./.test(vue.version) && !isVapor(vm.$) ? runAsOwnScope(scope, fn, vm) : scope.run(fn)
