// Vue 3 exports these for compiled code and for its own tools, and leaves them out of its types.
import '@vue/runtime-core'

declare module '@vue/runtime-core' {
  export const assertNumber: unknown
  export const compatUtils: unknown
  export const createPropsRestProxy: unknown
  export const ErrorTypeStrings: unknown
  export const mergeDefaults: unknown
  export const mergeModels: unknown
  export const resolveFilter: unknown
  export const withAsyncContext: unknown
}
