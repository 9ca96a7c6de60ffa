import type { Instance } from '../component/instance'
import { copyOfUnchanging, normalizeVNode } from '../vnode/children'
import { hasHint, Hint, type VNode } from '../vnode/vnode'
import { patchKeyedChildren } from './keyedChildren'
import { mount, patch, unmount } from './patch'

/** A vnode's list of children while it is mounted or patched. Each is normalized as its turn comes. */
export class Children {
  readonly list: VNode[]

  constructor(
    private readonly owner: VNode,
    readonly container: Node,
    /** What follows the last child. */
    readonly anchor: Node | null,
    readonly parent: Instance | null,
    private readonly isOptimized = false,
  ) {
    // The given list may be the user's, or be shared by all instances of a template.
    this.list = owner.children = [...((owner.children ?? []) as VNode[])]
  }

  /** The child at `index`, free to be mounted. */
  take(index: number): VNode {
    let child = normalizeVNode(this.list[index])
    if (child.memo && child.el) child = copyOfUnchanging(child)
    this.list[index] = child
    const { slotScopeIds } = this.owner
    if (slotScopeIds) child.slotScopeIds = [...new Set([...slotScopeIds, ...(child.slotScopeIds ?? [])])]
    return child
  }

  mount(from = 0, to = this.list.length, anchor = this.anchor): void {
    for (let index = from; index < to; index++) mount(this.take(index), this.container, anchor, this.parent)
  }

  patch(old: VNode, index: number): void {
    if (this.isUnchanged(old, this.list[index])) this.list[index] = old
    else patch(old, this.take(index), this.parent, this.isOptimized)
  }

  private isUnchanged(old: VNode, child: VNode | null): boolean {
    if (child === old) return this.isOptimized || old.cacheIndex !== undefined || !!old.memo
    return !!child && old.original === child
  }
}

export function unmountChildren(children: VNode[], parent: Instance | null, shouldRemove: boolean): void {
  for (const child of children) unmount(child, parent, shouldRemove)
}

export function patchChildren(
  old: VNode,
  vnode: VNode,
  container: Node,
  anchor: Node | null,
  parent: Instance | null,
  isOptimized: boolean,
): void {
  const oldList = old.children as VNode[]
  const isList = hasHint(vnode, Hint.KEYED_FRAGMENT | Hint.UNKEYED_FRAGMENT)
  // Outside a `v-for`, a template has the same children in the same places in every render.
  const isFixed = isOptimized && !isList && oldList.length === (vnode.children as unknown[] | null)?.length
  const children = new Children(vnode, container, anchor, parent, isFixed || (isOptimized && isList))
  if (!isFixed && !hasHint(vnode, Hint.UNKEYED_FRAGMENT)) return patchKeyedChildren(oldList, children)

  const common = Math.min(oldList.length, children.list.length)
  for (let index = 0; index < common; index++) children.patch(oldList[index], index)
  if (oldList.length > common) unmountChildren(oldList.slice(common), parent, true)
  else children.mount(common)
}
