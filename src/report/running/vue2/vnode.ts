// A rendered vnode, as far as the report reads it.
import type { Options } from '../../../internals/definition'
import type { Data } from '../../../internals/utils'
import type { Vue2Vm } from '../../../internals/vue2'

export interface Context {
  _self?: Vue2Vm
}

export interface VNode {
  elm?: Node
  /** The component whose template holds it. A functional component's context has that as its `_self`. */
  context?: Context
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

const functionals = /* @__PURE__ */ new WeakMap<Context, Options>()

/**
 * The functional component whose render function has `context`. Vue marks only the root of what that returns, which is
 * in the tree of `vm` or of an ancestor.
 */
export function functionalOf(context: Context, vm: Vue2Vm | undefined): Options | undefined {
  if (functionals.has(context) || !vm) return functionals.get(context)
  visitTree(vm._vnode as VNode, (vnode) => {
    // One functional component inside another shares its context.
    const { fnOptions, context: own } = vnode
    if (fnOptions && own && !functionals.has(own)) functionals.set(own, fnOptions)
  })
  return functionalOf(context, vm.$parent as Vue2Vm | undefined)
}
