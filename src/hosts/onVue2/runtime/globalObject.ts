// The bundled Vue 3 gets this object in place of `globalThis`, so that it shares nothing with an unrelated Vue 3.
import { isDev } from '../../../internals/dev'
import { isVue2 } from '../../../internals/major'
import type { Data } from '../../../internals/utils'
import type { Vue3Instance } from '../../vue3Types'

/** The component whose setup or hook is running. Unlike `getCurrentInstance()`, this leaves renders out. */
export let currentInstance: Vue3Instance | null = null

interface Shared {
  /** Vue adds a setter of its own variable to each of these two lists, and calls all that it finds there. */
  instanceSetters: ((instance: Vue3Instance | null) => void)[]
  ssrSetters: ((isInSsrSetup: boolean) => void)[]
  emptyObject?: object
}

const SHARED = /* @__PURE__ */ Symbol.for('vue-lockstep runtimes')

/** All copies of this package share the lists, so that a composable of one works in a component of another. */
function joinCopies(): Shared {
  const holder: { [SHARED]?: Shared } = isVue2 ? (globalThis as object) : {}
  const shared = (holder[SHARED] ??= { instanceSetters: [], ssrSetters: [] })
  shared.instanceSetters.push((instance) => void (currentInstance = instance))
  return shared
}

const shared = /* @__PURE__ */ joinCopies()

export function setCurrentInstance(instance: Vue3Instance | null): void {
  for (const set of shared.instanceSetters) set(instance)
}

export function setInSsrSetup(isInSsrSetup: boolean): void {
  for (const set of shared.ssrSetters) set(isInSsrSetup)
}

const page = (): Data => globalThis as Data

const privateGlobal = {
  get __VUE_INSTANCE_SETTERS__(): unknown {
    return shared.instanceSetters
  },
  get __VUE_SSR_SETTERS__(): unknown {
    return shared.ssrSetters
  },

  // Compiled files look for it as a global. That name is taken only if it is free.
  set __VUE_HMR_RUNTIME__(runtime: unknown) {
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

/** An instance has this object as its `refs` until it needs its own, which a composable of another copy must see too. */
export const wrapEMPTY_OBJ = (own: object): object => (shared.emptyObject ??= own)
