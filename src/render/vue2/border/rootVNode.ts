// What the host takes for an island's tree: one vnode that never changes, and has the island's root node.
import { normalizeClass } from '@vue/shared'
import { differ, type Data } from '../../../internals/utils'
import type { HostVm, HostVNode } from '../hostTypes'
import { createHostVNode } from '../hostVue'
import type { SharedNode } from '../runtime/nodes'
import { takeClassAndStyle } from './placeholder'
import { announceNewRoot, removeOldRoot } from './rootSwap'

interface RootVNode extends HostVNode {
  context: HostVm
  placeholder?: HostVNode
}

/** The host's `updateChildComponent` sets a tree's `parent`, before anything is applied to the element. */
function setPlaceholder(this: RootVNode, latest: HostVNode | undefined): void {
  const old = this.placeholder
  this.placeholder = latest
  if (!old || old === latest) return
  // The host does not update a component for a new class or style, which it would apply itself.
  const hasStyling = takeClassAndStyle(latest) || old.data!.passedOn
  if (hasStyling || differ(old.componentOptions?.propsData, latest?.componentOptions?.propsData))
    this.context.$forceUpdate()
}

/** When a component above has a class, the host's `updateClass` sets the whole attribute, and reads this for it. */
class RootData {
  constructor(private readonly vnode: HostVNode) {}

  get class(): string | undefined {
    return (this.vnode.elm as SharedNode | undefined)?._guestClass
  }
}

let prototype: object | undefined

export function createRootVNode(vm: HostVm): HostVNode {
  prototype ??= Object.create(createHostVNode({}), {
    parent: {
      get(this: RootVNode) {
        return this.placeholder
      },
      set: setPlaceholder,
    },
  })
  const vnode: RootVNode = Object.create(prototype!)
  vnode.context = vm
  vnode.data = new RootData(vnode)
  return vnode
}

/** `props` are those that Vue 3 has given the node. */
export function setRootNode(vnode: HostVNode, node: SharedNode, props?: Data | null): void {
  const vm = vnode.context!
  const old = vnode.elm
  vnode.elm = node
  // The host's `<transition>` waits for the leave of any root but a comment, and only an element can leave.
  vnode.isComment = node.nodeType !== 1
  // Only to a vnode with a tag does the host apply directives, transitions and native listeners.
  vnode.tag = vnode.isComment ? undefined : 'island'
  node._guestClass = normalizeClass(props?.class)
  node._removeInHost = () => removeOldRoot(vm, node)
  if (old) announceNewRoot(vm, vnode)
}
