// A rendered vnode, as far as the report reads it.
import type { Options } from '../../../internals/definition'
import type { Data } from '../../../internals/utils'
import type { Vue2Vm } from '../../../internals/vue2'

export interface VNode {
  elm?: Node
  /** The component whose template holds it. A functional component's context has that as its `_self`. */
  context?: { _self?: Vue2Vm }
  data?: Data & { attrs?: Data; on?: Data }
  children?: (VNode | undefined)[]
  componentInstance?: Vue2Vm
  componentOptions?: { tag?: string; propsData?: Data; children?: VNode[] }
  /** The options of the functional component that rendered it. */
  fnOptions?: Options
}

export function visitTree(vnode: VNode | undefined, visit: (vnode: VNode) => void): void {
  if (!vnode) return
  visit(vnode)
  for (const child of vnode.children ?? []) visitTree(child, visit)
}
