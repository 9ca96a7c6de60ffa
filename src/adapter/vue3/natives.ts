import {
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  onUnmounted,
  onUpdated,
} from 'vue-demi'
import type { NativeRegister } from '../types'

/** Vue's own registration function, for the phases that the layer looks up by name. */
export const NATIVE_HOOKS: Readonly<Record<string, NativeRegister | undefined>> = {
  beforeMount: onBeforeMount,
  mounted: onMounted,
  beforeUpdate: onBeforeUpdate,
  updated: onUpdated,
  beforeUnmount: onBeforeUnmount,
  unmounted: onUnmounted,
  activated: onActivated,
  deactivated: onDeactivated,
  errorCaptured: onErrorCaptured,
}
