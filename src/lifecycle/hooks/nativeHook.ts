/** Vue's own `onMounted`, or one of its siblings. */
export type NativeHook = (hook: never) => unknown
