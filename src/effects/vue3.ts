import * as vue from 'vue-demi'
import type { Scope } from '../internals/vm'
import { isVapor, runAsCurrent, type Vue3Vm } from '../internals/vue3'

/**
 * Before 3.4, Vue's `doWatch` gives a watcher to the current component only while that component's own scope is
 * active. Any other runs after all renders. So during the effect, a view of the instance has `scope` as its own.
 */
function runAsOwnScope<T>(scope: Scope, fn: () => T, { $: instance }: Vue3Vm): T {
  let isRunning = true
  let outcome: () => T
  const view = new Proxy(instance, {
    get: (_, key) => (isRunning && key === 'scope' ? scope : Reflect.get(instance, key)),
  })
  runAsCurrent(view, () => {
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
