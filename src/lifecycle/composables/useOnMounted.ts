import { onMounted } from '../hooks'
import { checkFunction } from '../../internals/arguments'
import { isAlive } from '../../internals/instance'
import { currentComponent, type ComponentInstance } from '../../internals/target'
import { noop, type Stop } from '../../internals/utils'

/**
 * Calls `callback` with the component, once it has mounted. Returns a function that cancels it.
 *
 * @example
 * useOnMounted((vm) => vm.$el.focus())
 */
export function useOnMounted<Instance = ComponentInstance>(callback: (instance: Instance) => unknown): Stop {
  checkFunction(callback, 'callback')
  const vm = currentComponent('useOnMounted')
  if (!vm) return noop
  // Vue 2 and early Vue 3 still call `mounted` on a component that was removed before its turn.
  return onMounted(() => (isAlive(vm) ? callback(vm as Instance) : undefined))
}
