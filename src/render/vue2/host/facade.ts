import { memoize } from '../../../internals/utils'
import { createAppContext, defaultContext, type AppContext } from '../app/context'
import type { Instance, Provides } from '../component/instance'
import { Sources } from '../reactivity/sources'
import type { HostVm } from './types'

/** The app context of all that stands below one root of the host's. Only the counters of `useId` are its own. */
export const contextForHostRoot: (root: HostVm) => AppContext = /* @__PURE__ */ memoize(() => ({
  ...createAppContext(),
  definitions: defaultContext().definitions,
}))

/** What `getCurrentInstance()` gives in a component of the host's, so that composables for Vue 3 work there too. */
export const instanceForHostVm: (vm: HostVm) => Instance = /* @__PURE__ */ memoize((vm: HostVm) => {
  const appContext = contextForHostRoot(vm.$root)
  const facade = {
    __v_skip: true,
    isHostComponent: true,
    uid: vm._uid,
    proxy: vm,
    type: vm.$options,
    hooks: vm.$options,
    definition: { options: vm.$options },
    scope: vm._scope,
    appContext,
    ids: appContext.ids,
    refs: vm.$refs,
    ctx: {},
    // The host's vnodes are no vnodes to Vue 3 code.
    subTree: {},
    sources: new Sources(vm),
    emit: vm.$emit.bind(vm),
    isOnServer: (vm as HostVm & { $isServer: boolean }).$isServer,
    get parent() {
      return vm.$parent ? instanceForHostVm(vm.$parent) : null
    },
    get root() {
      return instanceForHostVm(vm.$root)
    },
    get vnode() {
      return { el: vm.$el, key: vm.$vnode?.key ?? null, props: { ...vm.$attrs, ...vm.$options.propsData } }
    },
    get props() {
      return vm.$props ?? {}
    },
    get attrs() {
      return vm.$attrs
    },
    get slots() {
      return vm.$scopedSlots
    },
    get provides() {
      return vm._provided
    },
    set provides(provides: Provides) {
      vm._provided = provides
    },
    get isMounted() {
      return vm._isMounted
    },
    get isUnmounted() {
      return vm._isDestroyed
    },
  }
  return facade as unknown as Instance
})
