// One of the host's components as Vue 3 sees it: as a guest's parent, or as the current instance of a composable.
import { createAppContext, type AppContext } from '@vue/runtime-core'
import * as vue from 'vue-demi'
import { addHook } from '../../../lifecycle/hooks'
import { memoize, type Data } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import { PHASES } from '../../../internals/phases'
import { ShapeFlags, type Instance, type Provides } from '../guestTypes'
import type { HostVm } from '../hostTypes'
import { proxyRefs } from '../reactivity'
import { handleOf, type EffectScope, type HostScope } from '../reactivity/scope'
import { sharedApps } from './sharedApps'

/** Inside a guest, the host's components are provided with that guest under this key. */
export const GUEST_ABOVE = /* @__PURE__ */ Symbol.for('vue-lockstep guest above')

export const guestAbove = (vm: HostVm): Instance | undefined =>
  vm._provided[GUEST_ABOVE] as Instance | undefined

/** What all the guests below one root of the host's share, unless they are given an app. */
const stateOfRoot: (root: HostVm) => Pick<Instance, 'appContext' | 'ids'> = /* @__PURE__ */ memoize(() => ({
  appContext: createAppContext(),
  ids: ['', 0, 0],
}))

/** Vue 3 follows a root element upwards for as long as a parent's `subTree` is the child. The host's never is. */
const NO_SUB_TREE = { type: {} }

/** The members have the names that Vue 3, and packages for it, read from an internal instance. */
export class HostInstance {
  readonly __v_skip = true
  readonly isHostInstance = true
  readonly ctx: Data = {}
  subTree: object = NO_SUB_TREE

  constructor(readonly proxy: HostVm) {}

  get uid(): number {
    return this.proxy._uid
  }

  get type(): object {
    return this.proxy.$options
  }

  get parent(): Instance | null {
    const { $parent, $options } = this.proxy
    return ($options.guestParent as Instance | undefined) ?? ($parent ? instanceOf($parent) : null)
  }

  get root(): Instance {
    return guestAbove(this.proxy)?.root ?? instanceOf(this.proxy.$root)
  }

  get appContext(): AppContext {
    return guestAbove(this.proxy)?.appContext ?? sharedApps[0] ?? stateOfRoot(this.proxy.$root).appContext
  }

  get ids(): Instance['ids'] {
    return guestAbove(this.proxy)?.ids ?? stateOfRoot(this.proxy.$root).ids
  }

  get vnode(): object {
    const { $el, $vnode, $attrs, $options } = this.proxy
    const props = { ...$attrs, ...$options.propsData }
    const { type, appContext } = this
    return {
      el: $el,
      key: $vnode?.key ?? null,
      props,
      type,
      appContext,
      shapeFlag: ShapeFlags.STATEFUL_COMPONENT,
    }
  }

  get provides(): Provides {
    return this.proxy._provided
  }

  set provides(provides: Provides) {
    this.proxy._provided = provides
  }

  get scope(): EffectScope {
    return handleOf(this.proxy._scope as unknown as HostScope)
  }

  get props(): Data {
    return this.proxy.$props ?? {}
  }

  get propsOptions(): [Data] {
    return [(this.proxy.$options.props ?? {}) as Data]
  }

  get attrs(): Data {
    return this.proxy.$attrs
  }

  get slots(): object {
    return this.proxy.$scopedSlots
  }

  get refs(): Data {
    return this.proxy.$refs
  }

  get setupState(): Data {
    return proxyRefs(this.proxy._setupState ?? {})
  }

  /** Vue 3's `useAttrs` and `useSlots` read this, while the component is current. */
  get setupContext(): object {
    return { attrs: vue.useAttrs(), slots: vue.useSlots() }
  }

  get emit(): HostVm['$emit'] {
    return this.proxy.$emit.bind(this.proxy)
  }

  get isMounted(): boolean {
    return this.proxy._isMounted
  }

  get isUnmounted(): boolean {
    return this.proxy._isDestroyed
  }
}

/** Vue 3's `injectHook` pushes a hook to the list under its phase's code. Here that registers it with the host. */
function defineHookLists(prototype: object): void {
  for (const phase of PHASES) {
    Object.defineProperty(prototype, phase.code, {
      get(this: HostInstance) {
        return Object.assign([], { push: (hook: Hook) => addHook(this.proxy, phase, hook, vue.onMounted) })
      },
    })
  }
}

export const instanceOf: (vm: HostVm) => Instance = /* @__PURE__ */ memoize((vm: HostVm) => {
  if (!('m' in HostInstance.prototype)) defineHookLists(HostInstance.prototype)
  return new HostInstance(vm) as unknown as Instance
})
