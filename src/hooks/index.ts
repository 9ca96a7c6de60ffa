// The Composition hooks. Each is made by one registration function, and returns a function that removes it.
export * from './lifecycle'
export { normalizeErrorInfo } from './errorInfo'
export { addHook, type NativeHook } from './lists'
export { resolveHookTarget } from './register'
