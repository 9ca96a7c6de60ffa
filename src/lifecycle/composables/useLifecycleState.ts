import * as vue from 'vue-demi'
import { whileActive, whileMounted } from '../effects'
import { currentComponent } from '../../internals/target'

/** What `useLifecycleState` returns. */
export interface LifecycleState {
  /** True from mount until just before unmount. */
  isMounted: Readonly<vue.Ref<boolean>>
  /** True while the component is mounted and keep-alive does not hide it. */
  isActive: Readonly<vue.Ref<boolean>>
}

/**
 * Returns read-only refs that say whether the current component is mounted, and whether it is active.
 *
 * @example
 * const { isMounted, isActive } = useLifecycleState()
 */
export function useLifecycleState(): LifecycleState {
  const vm = currentComponent('useLifecycleState')

  const trueDuring = (runWhile: typeof whileMounted): Readonly<vue.Ref<boolean>> => {
    const flag = vue.ref(false)
    if (vm) {
      runWhile(() => {
        flag.value = true
        return () => (flag.value = false)
      })
    }
    return vue.readonly(flag)
  }
  return { isMounted: trueDuring(whileMounted), isActive: trueDuring(whileActive) }
}
