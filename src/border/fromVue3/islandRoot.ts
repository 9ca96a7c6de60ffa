// The root of an island, as Vue 2 is told of it.
import type { Vue2Instance, Vue2VNode, Vue3VNode } from '../../hosts'
import { isDev } from '../../internals/dev'
import { override } from '../../internals/override'
import { detach, firstNodeOf, innermostOf, isElement, rootAmongComments } from '../tree/nodes'
import { CommentedRoot, MarkedRange, type NodeRange } from './manyRoots'
import { announceNewRoot, restoreStyling, setRootElement } from './rootSwap'
import { createRootVNode, type RootVNode } from './rootVNode'

const hasSeveralNodes = ({ el, anchor }: Vue3VNode): boolean => !!anchor && anchor !== el

export class IslandRoot {
  /** What the island's instance of Vue 2 renders. */
  readonly vnode: RootVNode
  /** Set while the tree has more than one root node. */
  range: NodeRange | undefined = undefined
  private releaseParentNode: (() => void) | undefined = undefined

  constructor(
    private readonly vm: Vue2Instance,
    /** Gives the vnode of the component at the island's root. */
    private readonly tree: () => Vue3VNode,
  ) {
    this.vnode = createRootVNode(vm, () => vm._isBeingDestroyed || this.setHidden(true))
  }

  /** Call after each patch that may have reached the root. */
  follow(): void {
    const { vnode, vm } = this
    const root = this.followRange(innermostOf(this.tree()))
    const [oldNode, oldHolder] = [vnode.elm, vnode.componentInstance]
    const node = this.range?.known ?? root!.el
    // An error has ended Vue 3's patch. Another one here would stop Vue 2's queue for good.
    if (!node) return
    vnode.data.source = root
    this.link(root?.props?.holder?.vm)
    if (node === oldNode) return void (vnode.componentInstance || !isElement(node) || restoreStyling(vnode))

    vnode.elm = node
    // Vue 2's `<transition>` waits for the leave of any root but a comment, and only an element can leave.
    vnode.isComment = !isElement(node)
    // Only to a vnode with a tag does Vue 2 apply directives, transitions and native listeners.
    vnode.tag = vnode.isComment ? undefined : 'island'
    if (!oldNode) return
    if (this.releaseParentNode) this.setHidden(true)
    // A swap in a linked tree of Vue 2's goes up the chain by itself.
    if (!oldHolder || oldHolder !== vnode.componentInstance) announceNewRoot(vm, vnode)
    setRootElement(vm, node)
  }

  /** `first` is the comment that opens the server's rendering of several roots. */
  adoptRange(first: ChildNode): void {
    const { el, anchor } = innermostOf(this.tree())
    this.range = new MarkedRange(this.vm, () => firstNodeOf(this.tree())!, anchor ?? el!, first)
  }

  /** Vue 3 expects a mounted node to have a parent, and Vue 2's keep-alive leaves a hidden root with none. */
  setHidden(isHidden: boolean): void {
    this.releaseParentNode?.()
    this.releaseParentNode = undefined
    const node = this.vnode.elm
    if (!isHidden || !node) return
    const parentNow = (): ParentNode | null => Reflect.get(Object.getPrototypeOf(node), 'parentNode', node)
    // A transition may remove the node at any later time, so it is given a parent when it is asked for one.
    function get(): ParentNode | null {
      if (!parentNow()) document.createDocumentFragment().append(node!)
      return parentNow()
    }
    this.releaseParentNode = override(node, 'parentNode', { get })
  }

  /** Call before the tree is unmounted. Returns what removes the nodes that Vue 2 does not know. */
  end(): () => void {
    const { range, vnode } = this
    const others = range?.nodes().filter((node) => node !== range.known) ?? []
    range?.stop()
    return () => {
      // If they still stand beside Vue 2's node, they all leave with an ancestor, perhaps after its transition.
      const isBeside = (node: Node): boolean =>
        range instanceof MarkedRange && node.parentNode === vnode.elm!.parentNode
      for (const node of others) if (!isBeside(node)) detach(node)
    }
  }

  /** Returns the vnode of the one root, if there is one. */
  private followRange(innermost: Vue3VNode): Vue3VNode | undefined {
    const { range, vm } = this
    const commented = isDev ? rootAmongComments(innermost) : undefined
    const single = commented ? innermostOf(commented) : innermost
    if (hasSeveralNodes(single)) {
      if (!(range instanceof MarkedRange)) {
        range?.dissolve()
        this.range = new MarkedRange(vm, () => firstNodeOf(this.tree())!, innermost.anchor!)
      }
      return undefined
    }
    if (isDev && commented && range instanceof CommentedRoot) {
      Object.assign(range, { fragment: innermost, root: commented })
    } else {
      range?.dissolve()
      this.range = isDev && commented ? new CommentedRoot(vm, innermost, commented) : undefined
    }
    return single
  }

  /** Where the root is a Vue 2 tree again, its vnodes and those above the island form one chain. */
  private link(holder: Vue2Instance | undefined): void {
    const old = this.vnode.componentInstance
    if (old === holder) return
    if (old) (old.$vnode as Vue2VNode).parent = undefined
    if (holder) holder.$vnode!.parent = this.vnode
    this.vnode.componentInstance = holder
  }
}
