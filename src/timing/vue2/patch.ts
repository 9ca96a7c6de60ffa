import { isTearingDown } from '../../lifecycle/teardown'
import { patchChildren } from './children'
import { updateDirectivesOn, withoutDirectives } from './directives'
import { evictOldestPage, keepShownPage } from './keepAlive'
import { create, hasTimedWork, isSameNode, patchComponent, patchElement, asCreated } from './nodes'
import { runNow, runWatchers } from './queue'
import { withDelayedRefs } from './refs'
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
    if (!tree.parent && (!old || isElement(old))) return runNow(() => mountApp(native, this, old, tree))

    // The hooks of a first patch go up to whoever is creating the component.
    const root = withDelayedRefs(tree, () =>
      !old || isElement(old) ? native(old, tree) : update(native, this, old, tree, removeOnly),
    )
    keepShownPage(this)
    return root
  }
}

function mountApp(native: Patch, vm: TimedVm, target: Element | undefined, tree: VNode): Node | undefined {
  const root = withDelayedRefs(tree, () => native(target, asCreated(create(native, tree, true))))
  // The watchers that `created` has triggered run ahead of `mounted`. During a flush they do so anyway.
  runWatchers(vm._uid, Infinity)
  return root
}

function update(native: Patch, vm: TimedVm, old: VNode, tree: VNode, removeOnly?: boolean): Node | undefined {
  evictOldestPage(vm, old)
  if (!isSameNode(old, tree)) {
    const root = replaceRoot(native, old, tree)
    vm._oldBindings = undefined
    return root
  }
  const queueUpdatedHooks = updateDirectivesOn(native, vm, old)
  const root = patchNode(native, old, tree, removeOnly)
  queueUpdatedHooks?.()
  return root
}

function replaceRoot(native: Patch, old: VNode, tree: VNode): Node | undefined {
  beginRemoval(old)
  return native(old, asCreated(create(native, tree)))
}

/** Patches a pair that is the same node, and all below it. With `removeOnly`, children keep their places. */
function patchNode(native: Patch, old: VNode, vnode: VNode, removeOnly?: boolean): Node | undefined {
  if (old === vnode) return vnode.elm
  const isUnchanging = old.isStatic && vnode.isStatic
  if (isUnchanging || (!hasTimedWork(vnode) && !hasTimedWork(old)))
    return native(old, vnode, false, removeOnly)
  const patch = (): void =>
    old.componentInstance
      ? patchComponent(native, old, vnode)
      : patchElement(native, old, vnode, () => patchChildren(native, patchNode, old, vnode, removeOnly))
  if (old.data?.directives && vnode.context?._isLoadingOnly) {
    // Vue 3 would not have patched this node, and its bindings are as they were.
    withoutDirectives(old, vnode, patch)
    vnode.data!.directives = old.data.directives
  } else {
    patch()
  }
  return vnode.elm
}
