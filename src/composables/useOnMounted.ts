import { isAlive } from '../adapter'
import { onMounted } from '../hooks'
import type { ComponentInstance } from '../internals/target'
import { checkCallback } from '../internals/arguments'
import { noop, type Stop } from '../internals/utils'
import { currentComponent } from './current'

/** Calls `callback` with the component, once it has mounted. Returns a function that cancels it. */
export const useOnMounted = <Instance = ComponentInstance>(
  callback: (instance: Instance) => unknown,
): Stop => {
  checkCallback(callback)
  const vm = currentComponent('useOnMounted')
  // Vue 2 and early Vue 3 still call `mounted` on a component that was removed before its turn.
  return vm ? onMounted(() => isAlive(vm) && callback(vm as Instance)) : noop
}
