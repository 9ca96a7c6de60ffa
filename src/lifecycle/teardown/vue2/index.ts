// Vue 2 detaches an element first, and then destroys its components one whole subtree at a time. To match
// Vue 3, the first half of each `$destroy` is done ahead of that, and the rest when Vue's own call comes.
import { isClaimed, TIMING } from '../../../internals/claims'
import type { VNode, Vue2Vm } from '../../../internals/vue2'
import { hasBegunEarly } from './halves'
import { watchForRemoval } from './removal'
import { beginChildren, isLockstep } from './walk'

export { endTeardown, hasBegunEarly as isTearingDown, runFirstHalf as startTeardown } from './halves'
export { cachedPagesOf } from './keepAlive'
export { beginChildren, mayBeSpared } from './walk'

interface Patching extends Vue2Vm {
  /** Both a re-render and `$destroy` reach the children through this. `$destroy` gives no new tree. */
  __patch__(old?: VNode | Element, tree?: VNode | null, hydrating?: boolean, removeOnly?: boolean): unknown
  /** The former `__patch__`, once the instance's patches are watched. */
  _unwatchedPatch?: Patching['__patch__']
}

/**
 * A removal starts in an ancestor's patch, so each ancestor's patch is wrapped, once. The instance's own patch is left
 * alone.
 */
export function alignTeardown(vm: Vue2Vm): void {
  if (!isLockstep(vm) || isClaimed(vm, TIMING)) return
  // Unlike `$parent`, this does not skip `<transition>` and `<keep-alive>`.
  let owner = vm.$options.parent as Patching | undefined
  while (owner && !owner._unwatchedPatch) {
    owner._unwatchedPatch = owner.__patch__
    owner.__patch__ = watchAndPatch
    owner = owner.$options.parent as Patching | undefined
  }
}

const watchAndPatch: Patching['__patch__'] = function (this: Patching, old, tree, hydrating, removeOnly) {
  // The first patch has no old tree, but at most the element to mount on.
  if (old && old !== this.$el) {
    if (tree) watchForRemoval(old as VNode)
    else if (!hasBegunEarly(this)) beginChildren(this)
  }
  return this._unwatchedPatch!(old, tree, hydrating, removeOnly)
}
