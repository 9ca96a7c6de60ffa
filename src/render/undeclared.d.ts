// Vue 3 exports these for compiled code, and leaves them out of its types.
import 'vue'

declare module 'vue' {
  export const createPropsRestProxy: unknown
  export const mergeDefaults: unknown
  export const mergeModels: unknown
  export const withAsyncContext: unknown
}
