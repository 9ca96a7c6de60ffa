// The Composition hooks. Each is made by one registration function, and returns a function that removes it.
export * from './lifecycle'
export { normalizeErrorInfo } from './errorInfo'
export { addHook } from './lists'
export type { NativeHook } from './nativeHook'
export { resolveHookTarget } from './register'
