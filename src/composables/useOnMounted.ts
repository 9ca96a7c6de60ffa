import { scopeOf } from '../adapter'
import { onMounted } from '../hooks'
import type { ComponentInstance } from '../hooks/target'
import { assertFunction, noop, type Stop } from '../shared'
import { currentComponent } from './current'

/** Calls `callback` with the component, once it has mounted. Returns a function that cancels it. */
export function useOnMounted<Instance = ComponentInstance>(callback: (instance: Instance) => unknown): Stop {
  assertFunction(callback, 'callback')
  const vm = currentComponent('useOnMounted')
  // Vue 2 and early Vue 3 still call `mounted` on a component that was removed before its turn.
  return vm ? onMounted(() => scopeOf(vm).active && callback(vm as Instance)) : noop
}
