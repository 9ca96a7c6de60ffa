import { isTearingDown } from '../../teardown'
import { patchChildren } from './children'
import { evictOldestPage, keepShownPage } from './keepAlive'
import { create, hasTimedWork, isSameNode, patchAlone, standInFor } from './nodes'
import { runNow } from './queue'
import { beginRemoval } from './removal'
import type { Patch, TimedVm, VNode } from './types'

const isElement = (old: VNode | Element | undefined): old is Element => !!old && 'nodeType' in old

/** Wraps Vue's patch, which each component calls for its own tree. */
export function createPatch(native: Patch): Patch {
  return function (this: TimedVm, old, tree, hydrating, removeOnly) {
    const isFromServer = hydrating || (isElement(old) && old.hasAttribute?.('data-server-rendered'))
    if (isFromServer || (!tree && isTearingDown(this))) return native(old, tree, hydrating)

    // A `$destroy` that is called by hand, and a root's `$mount`, run their hooks before they return.
    if (!tree) {
      runNow(() => beginRemoval(old as VNode | undefined, this))
      return native(old, tree)
    }
    if (!old || isElement(old)) {
      if (!tree.parent) return runNow(() => native(old, standInFor(create(native, tree, true))))
      // Its hooks go up to whoever is creating it.
      const root = native(old, tree)
      keepShownPage(this)
      return root
    }

    evictOldestPage(this, old)
    const root = isSameNode(old, tree)
      ? patchNode(native, old, tree, removeOnly)
      : replaceRoot(native, old, tree)
    keepShownPage(this)
    return root
  }
}

function replaceRoot(native: Patch, old: VNode, tree: VNode): Node | undefined {
  beginRemoval(old)
  return native(old, standInFor(create(native, tree)))
}

/** Patches a pair that is the same node, and all below it. Without `shouldMove`, children keep their places. */
export function patchNode(native: Patch, old: VNode, vnode: VNode, removeOnly?: boolean): Node | undefined {
  if (old === vnode) return vnode.elm
  const isUnchanging = old.isStatic && vnode.isStatic
  if (isUnchanging || (!hasTimedWork(vnode) && !hasTimedWork(old)))
    return native(old, vnode, false, removeOnly)
  patchAlone(native, old, vnode, () => patchChildren(native, old, vnode, removeOnly))
  return vnode.elm
}
