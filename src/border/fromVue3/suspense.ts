// A `Suspense` remembers the parent node of its first mount, and puts its content there when it resolves. At the top
// of an island that is a fragment, which the nodes leave when Vue 2 inserts them.
import * as vue3 from '#vue3'
import type { Suspense, Vue3VNode } from '../../hosts'
import { firstNodeOf } from '../tree/nodes'

function followContainer(boundary: Suspense): void {
  let { container } = boundary
  const parentNow = (): unknown =>
    boundary.activeBranch && firstNodeOf(boundary.activeBranch as Vue3VNode)?.parentNode
  Object.defineProperty(boundary, 'container', {
    get: () => (container = parentNow() ?? container),
    set: (node) => void (container = node),
  })
}

/** Makes each boundary among the top nodes of `vnode` ask the page for its container. */
export function followContainers(vnode: Vue3VNode | null): void {
  const { component, suspense, type, children } = vnode ?? {}
  if (component) {
    followContainers(component.subTree)
  } else if (suspense) {
    followContainer(suspense)
    followContainers(suspense.activeBranch as Vue3VNode)
  } else if (type === vue3.Fragment) {
    for (const child of children as Vue3VNode[]) followContainers(child)
  }
}
