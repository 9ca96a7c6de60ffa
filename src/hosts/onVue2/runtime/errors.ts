import { normalizeErrorInfo } from '../../../lifecycle/hooks'
import { handleError as handleInHost } from '../../../internals/vue2'
import type { Vue3Instance } from '../../vue3Types'

type HandleError = (error: unknown, instance: Vue3Instance | null, code: unknown, ...rest: unknown[]) => void

/** Vue 3's `watch` and hooks also run in the host's components. Their errors are the host's to handle. */
export const wrapHandleError =
  (handleError: HandleError): HandleError =>
  (error, instance, code, ...rest) => {
    if (instance?.isVue2Instance) handleInHost(error, instance.proxy as never, normalizeErrorInfo(code))
    else handleError(error, instance, code, ...rest)
  }
