// Vue 3's compiler gives each `v-if` branch a number as its key, which nobody could tell from `:key="1"` later. In the
// slots of a component, this gives it a name instead. border/fromVue2/keys.ts reads it.
import { BRANCH_KEY } from '../../internals/claims'
import {
  addAttribute,
  ElementTypes,
  findProp,
  hasDirective,
  isElement,
  NodeTypes,
  type ElementNode,
  type Node,
  type NodeTransform,
} from './ast'

/** The element that the compiler would give the key of `branch` to, unless that is a fragment. */
function keyedElementOf(branch: ElementNode): ElementNode | undefined {
  if (hasDirective(branch, 'for', 'slot') || branch.tagType === ElementTypes.SLOT) return undefined
  if (branch.tagType !== ElementTypes.TEMPLATE) return branch
  const [only, ...others] = branch.children
  const isPlain = only && !others.length && isElement(only) && !hasDirective(only, 'if')
  return isPlain && !findProp(branch, 'key') ? keyedElementOf(only) : undefined
}

/** It runs before any `v-if` has been transformed. */
export const nameBranches: NodeTransform = (root) => {
  let count = 0
  function visit(node: Node, isInSlot: boolean): void {
    if (!isElement(node)) return
    const element = isInSlot && hasDirective(node, 'if', 'else-if', 'else') && keyedElementOf(node)
    if (element && !findProp(element, 'key')) addAttribute(element, 'key', `${BRANCH_KEY}${count++}`)
    for (const child of node.children) visit(child, isInSlot || node.tagType === ElementTypes.COMPONENT)
  }
  if (root.type === NodeTypes.ROOT) for (const child of (root as ElementNode).children) visit(child, false)
}
