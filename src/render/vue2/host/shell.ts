// What the host takes for an island's tree: one vnode that never changes, and has the island's first node.
import type { ClassedElement } from '../dom/class'
import type { RemovableElement } from '../renderer/placement'
import { normalizeClass } from '../shared/classAndStyle'
import type { VNode } from '../vnode/vnode'
import { takeClassAndStyle } from './inputs'
import type { Island } from './island'
import { announceNewRoot, removeOldRoot } from './rootSwap'
import type { HostVm, HostVNode, HostVNodeData } from './types'
import { createHostVNode } from './vue'

const innermostRootOf = (vnode: VNode): VNode =>
  vnode.component ? innermostRootOf(vnode.component.subTree) : vnode

/** The classes that the host's components put on their root, if that root is the island. */
function classesAbove(placeholder: HostVNode | undefined): unknown[] {
  return placeholder
    ? [placeholder.data?.staticClass, placeholder.data?.class, classesAbove(placeholder.parent)]
    : []
}

/** The host sets the whole `class` attribute for those, from all the vnodes down to this one. */
class ShellData implements HostVNodeData {
  constructor(private readonly island: Island) {}

  get class(): unknown {
    return innermostRootOf(this.island.vnode!).props?.class
  }
}

interface ShellVNode extends HostVNode {
  context: HostVm
  placeholder?: HostVNode
}

/** The host sets a tree's `parent` whenever the component's parent has rendered, ahead of applying anything to the element. */
function setPlaceholder(this: ShellVNode, latest: HostVNode | undefined): void {
  const old = this.placeholder
  this.placeholder = latest
  if (!old || old === latest) return
  // For all else, the host knows when to update.
  if ([old, latest].filter(takeClassAndStyle).length) this.context.$forceUpdate()
}

let shellPrototype: object | undefined

function createShellVNode(island: Island): HostVNode {
  shellPrototype ??= Object.create(createHostVNode({}), {
    parent: {
      get(this: ShellVNode) {
        return this.placeholder
      },
      set: setPlaceholder,
    },
  })
  const vnode: ShellVNode = Object.create(shellPrototype!)
  vnode.context = island.vm
  vnode.data = new ShellData(island)
  return vnode
}

export class Shell {
  readonly vnode: HostVNode

  constructor(private readonly island: Island) {
    this.vnode = createShellVNode(island)
  }

  /** Whether the island has more nodes than its first, or may get more while that one stays. */
  get mayHaveSiblings(): boolean {
    return this.vnode.tag === undefined
  }

  setRoot(node: Node): void {
    const { vnode } = this
    const { vm } = this.island
    const old = vnode.elm
    if (node === old) return
    vnode.elm = node
    // The host's `<transition>` waits for the leave of any root but a comment, and only an element can leave.
    vnode.isComment = node.nodeType !== 1
    const isLoneElement = !vnode.isComment && typeof innermostRootOf(this.island.vnode!).type !== 'symbol'
    // Only with a tag does the host apply directives, transitions and native listeners.
    vnode.tag = isLoneElement ? 'island' : undefined
    if (isLoneElement) {
      const el = node as ClassedElement & RemovableElement
      el._removeInHost = () => removeOldRoot(vm, el)
      if (vm.$vnode?.parent) el._hostClasses = () => normalizeClass(classesAbove(vm.$vnode))
    }
    if (old) announceNewRoot(vm, vnode)
  }
}
