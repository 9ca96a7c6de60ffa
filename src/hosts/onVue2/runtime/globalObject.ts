// The bundled Vue 3 gets this object in place of `globalThis`, so that it shares nothing with another Vue 3.
import { isDev } from '../../../internals/dev'
import { isVue2 } from '../../../internals/major'
import type { Data } from '../../../internals/utils'
import type { Vue3Instance } from '../../vue3Types'

/** The component whose setup or hook is running. Unlike `getCurrentInstance()`, this leaves renders out. */
export let currentInstance: Vue3Instance | null = null

// Vue adds a setter of its own variable to each of these lists, and calls all that it finds there.
const instanceSetters = [(instance: Vue3Instance | null): void => void (currentInstance = instance)]
const ssrSetters: ((isInSsrSetup: boolean) => void)[] = []

export function setCurrentInstance(instance: Vue3Instance | null): void {
  for (const set of instanceSetters) set(instance)
}

export function setInSsrSetup(isInSsrSetup: boolean): void {
  for (const set of ssrSetters) set(isInSsrSetup)
}

/** In development, what Vue 3's compiled files call at a hot reload. */
export let hotReloadRuntime: unknown

const page = (): Data => globalThis as Data

const privateGlobal = {
  __VUE_INSTANCE_SETTERS__: instanceSetters,
  __VUE_SSR_SETTERS__: ssrSetters,

  // Compiled files look for it as a global. That name is taken only if it is free.
  set __VUE_HMR_RUNTIME__(runtime: unknown) {
    hotReloadRuntime = runtime
    if (isDev && isVue2) page().__VUE_HMR_RUNTIME__ ??= runtime
  },
  get __VUE_DEVTOOLS_GLOBAL_HOOK__(): unknown {
    return page().__VUE_DEVTOOLS_GLOBAL_HOOK__
  },
  get requestIdleCallback(): unknown {
    return page().requestIdleCallback
  },
  get cancelIdleCallback(): unknown {
    return page().cancelIdleCallback
  },
}

export const wrapGetGlobalThis = () => (): object => privateGlobal
