import { readonly, ref, type Ref } from 'vue-demi'
import { currentComponent } from './current'
import { whileActive } from './whileActive'
import { whileMounted } from './whileMounted'

/** What `useLifecycleState` returns. */
export interface LifecycleState {
  /** True from mount until just before unmount. */
  isMounted: Readonly<Ref<boolean>>
  /** True while the component is mounted and keep-alive does not hide it. */
  isActive: Readonly<Ref<boolean>>
}

/** Where the current component is in its life, as read-only refs. */
export function useLifecycleState(): LifecycleState {
  const vm = currentComponent('useLifecycleState')

  function trueDuring(stretch: typeof whileMounted): Readonly<Ref<boolean>> {
    const flag = ref(false)
    if (vm) {
      stretch(() => {
        flag.value = true
        return () => (flag.value = false)
      })
    }
    return readonly(flag)
  }
  return { isMounted: trueDuring(whileMounted), isActive: trueDuring(whileActive) }
}
