// A component of Vue 2 as Vue 3 sees it: as an ancestor, as the owner of a ref, or as the instance of a composable.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { AppContext } from '@vue/runtime-core'
import { ShapeFlags, type Provides, type Vue2Instance, type Vue3Instance } from '../../hosts'
import { memoize, type Data } from '../../internals/utils'
import { sharedApps } from '../apps/sharedApps'

/** The nearest component of Vue 3 above `vm`, which shows the Vue 2 tree that `vm` is in. */
export function vue3ParentOf(vm: Vue2Instance | undefined): Vue3Instance | undefined {
  let current = vm
  while (current && !current.$options.vue3Parent) current = current.$options.parent
  return current?.$options.vue3Parent as Vue3Instance | undefined
}

/** What all the islands below one root of Vue 2's share, unless they are given an app. */
const stateOfRoot: (root: Vue2Instance) => Pick<Vue3Instance, 'appContext' | 'ids'> = /* @__PURE__ */ memoize(
  () => ({
    appContext: host.createAppContext(),
    ids: ['', 0, 0],
  }),
)

/** Vue 3 follows a root element upwards for as long as a parent's `subTree` is the child. This one never is. */
const NO_SUB_TREE = { type: {} }

let isComplete = false

/** The members have the names that Vue 3, and packages for it, read from an internal instance. */
export class Vue3View {
  readonly __v_skip = true
  readonly isVue2Instance = true
  readonly ctx: Data = {}
  subTree: object = NO_SUB_TREE

  constructor(
    readonly proxy: Vue2Instance,
    /** The nearest real component of Vue 3 above. */
    readonly vue3Parent = vue3ParentOf(proxy),
  ) {
    if (!isComplete) host.completeVue3View(Vue3View.prototype)
    isComplete = true
  }

  get uid(): number {
    return this.proxy._uid
  }

  get type(): object {
    return this.proxy.$options
  }

  get parent(): Vue3Instance | null {
    return parentViewOf(this.proxy)
  }

  get root(): Vue3Instance {
    return this.vue3Parent?.root ?? viewOf(this.proxy.$root)
  }

  get appContext(): AppContext {
    return this.vue3Parent?.appContext ?? sharedApps[0] ?? stateOfRoot(this.proxy.$root).appContext
  }

  get ids(): Vue3Instance['ids'] {
    return this.vue3Parent?.ids ?? stateOfRoot(this.proxy.$root).ids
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
    return vue3.proxyRefs(this.proxy._setupState ?? {})
  }

  get emit(): Vue2Instance['$emit'] {
    return this.proxy.$emit.bind(this.proxy)
  }

  get isMounted(): boolean {
    return this.proxy._isMounted
  }

  get isUnmounted(): boolean {
    return this.proxy._isDestroyed
  }
}

const parentViewOf = ({ $parent }: Vue2Instance): Vue3Instance | null => ($parent ? viewOf($parent) : null)

/**
 * A real instance, seen from below a component of Vue 2. Vue 3 hands `activated` hooks to each `KeepAlive` among an
 * instance's parents, but across the border they come through Vue 2. So these parents are Vue 2's, which leave it out.
 */
const viewOfStandIn = (vm: Vue2Instance, instance: Vue3Instance): Vue3Instance =>
  Object.create(instance, { parent: { get: () => parentViewOf(vm) }, isDeactivated: { value: false } })

export const viewOf: (vm: Vue2Instance) => Vue3Instance = /* @__PURE__ */ memoize((vm: Vue2Instance) =>
  vm._vue3Instance
    ? viewOfStandIn(vm, vm._vue3Instance as Vue3Instance)
    : (new Vue3View(vm) as object as Vue3Instance),
)
