// What the host takes for an island's tree: one vnode that never changes, and has the island's first node.
import type { ClassedElement } from '../dom/class'
import { normalizeClass } from '../shared/classAndStyle'
import { noop } from '../shared/values'
import type { VNode } from '../vnode/vnode'
import { takeClassAndStyle } from './inputs'
import type { Island } from './island'
import type { HostVm, HostVNode, HostVNodeData } from './types'
import { createHostVNode, hostVue } from './vue'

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
    // Only with a tag does the host apply directives, transitions and native listeners.
    vnode.tag =
      typeof innermostRootOf(this.island.vnode!).type === 'symbol' || node.nodeType !== 1
        ? undefined
        : 'island'
    if (vnode.tag && vm.$vnode?.parent) {
      ;(node as ClassedElement)._hostClasses = () => normalizeClass(classesAbove(vm.$vnode))
    }
    if (old) announceNewRoot(vm, vnode)
  }
}

/**
 * When a root is replaced, the host moves directives, listeners and scope ids to the new one, for each placeholder
 * above. Only its patch can do that. So it is given a swap to make, of stand-ins that have no place in the page.
 */
function announceNewRoot(vm: HostVm, shell: HostVNode): void {
  // A page that keep-alive hides still points up, and must not become the root of what is shown.
  for (let placeholder = vm.$vnode; placeholder; placeholder = placeholder.parent) {
    if (placeholder.parent?.componentInstance?._vnode !== placeholder) placeholder.parent = undefined
  }
  const componentInstance = { $el: shell.elm, _vnode: shell } as HostVm
  const data = { hook: { insert: noop } }
  const outgoing = createHostVNode({ tag: 'outgoing', elm: document.createComment('') })
  const incoming = createHostVNode({
    tag: 'incoming',
    data,
    componentInstance,
    parent: vm.$vnode,
    context: vm,
  })
  hostVue().prototype.__patch__.call(vm, outgoing, incoming)

  for (let owner: HostVm | undefined = vm; owner;) {
    owner.$el = shell.elm as Element
    const parent: HostVm | undefined = owner.$options.parent
    owner = parent && parent._vnode === owner.$vnode ? parent : undefined
  }
}
