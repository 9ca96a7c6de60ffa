import type { VNode } from '../guestTypes'
import { findOrCreateParent, firstNodeOf } from './nodes'

interface Boundary {
  container: Node
  activeBranch: VNode | null
}

/** A boundary remembers the parent node of its first mount, and puts its content there when it resolves. */
export const wrapCreateSuspenseBoundary =
  (createSuspenseBoundary: (...args: unknown[]) => Boundary) =>
  (...args: unknown[]): Boundary => {
    const boundary = createSuspenseBoundary(...args)
    let { container } = boundary
    return Object.defineProperty(boundary, 'container', {
      get: () => (container = (boundary.activeBranch && parentNodeOf(boundary.activeBranch)) ?? container),
      set: (node: Node) => void (container = node),
    })
  }

function parentNodeOf(vnode: VNode): Node | null {
  const node = firstNodeOf(vnode)
  return node && findOrCreateParent(node)
}
