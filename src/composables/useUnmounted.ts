import { onUnmounted } from '../hooks'
import type { ComponentInstance } from '../internals/target'
import { checkCallback } from '../internals/arguments'
import { noop, warn, type Stop } from '../internals/utils'
import { currentComponent } from './current'

const claimed = /* @__PURE__ */ new WeakSet<object>()

/**
 * Calls `callback` when the component unmounts, with the component as `this` and
 * as its argument. Only a component's first call counts.
 */
export const useUnmounted = <Instance = ComponentInstance>(
  callback: (this: Instance, instance: Instance) => unknown,
): Stop => {
  checkCallback(callback)
  const vm = currentComponent('useUnmounted')
  if (!vm) return noop
  if (claimed.has(vm)) {
    if (process.env.NODE_ENV !== 'production') {
      warn(
        'useUnmounted was already called for this component, so this call is ignored. For more callbacks, use onUnmounted.',
      )
    }
    return noop
  }
  claimed.add(vm)
  return onUnmounted(() => callback.call(vm as Instance, vm as Instance))
}
