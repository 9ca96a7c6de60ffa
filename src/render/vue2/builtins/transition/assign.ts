import { cloneVNode } from '../../vnode/clone'
import { Comment, Fragment, hasHint, Hint, type VNode } from '../../vnode/vnode'
import type { TransitionHooks } from './hooks'

/** Gives `hooks` to a vnode, and to the roots that it has rendered. */
export function setTransitionHooks(vnode: VNode, hooks: TransitionHooks): void {
  vnode.transition = hooks
  if (vnode.component?.subTree) setTransitionHooks(vnode.component.subTree, hooks)
}

/** The vnodes of a slot, with fragments such as those of `v-for` flattened. */
export function getTransitionRawChildren(
  children: VNode[],
  keepComments = false,
  parentKey?: PropertyKey | null,
): VNode[] {
  const flat = children.flatMap((child, index): VNode[] => {
    const key = parentKey == null ? child.key : String(parentKey) + String(child.key ?? index)
    if (child.type === Fragment) return getTransitionRawChildren(child.children as VNode[], keepComments, key)
    if (child.type === Comment && !keepComments) return []
    return [key === null ? child : cloneVNode(child, { key })]
  })
  // The rows of several lists are now side by side, and one may be patched with a row of another list.
  if (children.filter((child) => child.type === Fragment && hasHint(child, Hint.KEYED_FRAGMENT)).length > 1) {
    for (const child of flat) child.patchFlag = Hint.BAIL
  }
  return flat
}
