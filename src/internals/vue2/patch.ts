// Vue's patch, for vnodes that the layer patches outside any render.
import type { VNode, Vue2Vm } from './instance'

export type Patch = (old: VNode | undefined, vnode: VNode | null) => Node | undefined

interface Patching {
  __patch__: Patch & { native?: Patch }
  _update(tree: VNode): void
}

/** Vue's own patch, also when `Vue3Timing` has wrapped it. */
export function nativePatchOf(prototype: object): Patch {
  const { __patch__: patch } = prototype as Patching
  return patch.native ?? patch
}

/** Patches as a part of the tree of `owner`. A transition asks which instance is being updated, and only `_update` says so. */
export function patchWithin(owner: Vue2Vm, old: VNode | undefined, vnode: VNode): void {
  const { prototype } = owner.constructor
  const patch = nativePatchOf(prototype)
  // With no `$el` and no `$parent`, `_update` changes no element and no instance.
  const changes = {
    _vnode: old,
    _watcher: null,
    $el: undefined,
    $parent: undefined,
    __patch__: () => void patch(old, vnode),
  }
  ;(prototype as Patching)._update.call(Object.assign(Object.create(owner), changes), vnode)
}
