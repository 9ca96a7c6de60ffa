// Vue 3's types have no `$on`, `$once` and `$off`, which the plugin gives to every component.
// eslint-disable-next-line no-restricted-imports -- only the module that declares an interface can extend it
import type {} from 'vue'

type Listener = (...args: never[]) => unknown

/** Vue 2's methods for events. On Vue 3 they exist under `LockstepPlugin` only. */
export interface EventMethods {
  $on(event: string | string[], callback: Listener): this
  $once(event: string | string[], callback: Listener): this
  $off(event?: string | string[], callback?: Listener): this
}

declare module 'vue' {
  // As a base, so that an app can still declare its own.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface ComponentCustomProperties extends EventMethods {}
}
