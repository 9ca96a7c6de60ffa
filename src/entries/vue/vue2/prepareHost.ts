import { getCurrentInstance } from '@vue/runtime-core'
import {
  defineReplaceable,
  fromVue2,
  globalPropertyOf,
  isOfAnotherCopy,
  serveNuxt,
  shareGlobalMixins,
  standInOf,
  translateVNode,
  viewOf,
} from '../../../border'
import { isRouter3, routerViewOf } from '../../../dialects'
import { borrowed, hostVue } from '../../../hosts/onVue2/hostVue'
import { resolveTypesWith } from '../../../hosts/onVue2/runtime/componentType'
import { acceptHostVNodes } from '../../../hosts/onVue2/runtime/hostVNodes'
import { beforeOptions } from '../../../hosts/onVue2/runtime/options'
import { shareHostProperties } from '../../../hosts/onVue2/runtime/publicInstance'
import { islandVmOf, isMoved, type Vue3Instance } from '../../../hosts/vue3Types'
import { FROM_VUE2 } from '../../../internals/claims'
import { isObject, memoize, type Data } from '../../../internals/utils'
import { extendObjectBinding } from './objectBinding'

/** On 2.7, what `fromVue2` returns is a component of Vue 2 with a mark. So is what another copy's `toHost` returns. */
export function typeForVue3(type: unknown): unknown {
  if (isObject(type) && isOfAnotherCopy(type as Data)) return fromVue2(type)
  const mark =
    isObject(type) && FROM_VUE2 in type && (type[FROM_VUE2] as { component: object; native: string[] })
  if (!mark) return type
  return typeForMark(mark)
}

const typeForMark = /* @__PURE__ */ memoize(
  ({ component, native }: { component: object; native: string[] }) => fromVue2(component, native),
)

let acceptsMarks = false

/** Lets the bundled Vue 3 show what `fromVue2` returns. */
export function acceptFromVue2(): void {
  if (!acceptsMarks) resolveTypesWith(typeForVue3)
  acceptsMarks = true
}

let prepareForNuxt: ((instance: Vue3Instance) => void) | undefined

export function supportNuxt(): void {
  prepareForNuxt ??= serveNuxt()
}

function prepareGuest(instance: Vue3Instance): void {
  const Vue = islandVmOf(instance)?.$options._base
  if (!Vue) return
  shareGlobalMixins(instance, Vue)
  prepareForNuxt?.(instance)
}

let isPrepared = false

/** Adds to the host what guests expect of it. An app that shows no guest is left as it is. */
export function prepareHost(): void {
  if (isPrepared) return
  // This refuses a Vue that is not supported, before anything on it changes.
  borrowed()
  isPrepared = true
  acceptFromVue2()
  acceptHostVNodes((vnode) => translateVNode(vnode, getCurrentInstance()?.appContext))
  shareHostProperties((instance, key) => {
    const vm = islandVmOf(instance)
    if (key === '$router' && isMoved(instance) && isRouter3(vm?.$router)) return routerViewOf(vm.$router)
    // A vnode must have its author as its context.
    return vm && globalPropertyOf(key === '$createElement' ? standInOf(instance) : vm, key)
  })
  beforeOptions(prepareGuest)
  extendObjectBinding()
  // Vue 3's directives and mixins read the internal instance from `$`.
  const { prototype } = hostVue()
  if (!('$' in prototype))
    defineReplaceable(prototype, '$', function () {
      return this.$options && viewOf(this._self)
    })
}
