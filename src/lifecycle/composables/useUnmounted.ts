import { onUnmounted } from '../hooks'
import { checkFunction } from '../../internals/arguments'
import { isDev, warn } from '../../internals/dev'
import { currentComponent, type ComponentInstance } from '../../internals/target'
import { noop, type Stop } from '../../internals/utils'

const claimed = /* @__PURE__ */ new WeakSet<object>()

/**
 * Calls `callback` when the component unmounts, with the component as `this` and as its argument. Only a component's
 * first call counts.
 *
 * @example
 * useUnmounted(() => socket.close())
 */
export function useUnmounted<Instance = ComponentInstance>(
  callback: (this: Instance, instance: Instance) => unknown,
): Stop {
  checkFunction(callback, 'callback')
  const vm = currentComponent('useUnmounted')
  if (!vm) return noop
  if (claimed.has(vm)) {
    if (isDev) {
      warn(
        'useUnmounted was already called for this component, so this call is ignored. For more callbacks, use onUnmounted.',
      )
    }
    return noop
  }
  claimed.add(vm)
  return onUnmounted(() => callback.call(vm as Instance, vm as Instance))
}
