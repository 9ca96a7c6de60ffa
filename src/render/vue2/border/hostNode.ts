// A Vue 3 component that shows one vnode of the host's. The host makes and patches the nodes. Vue 3 adopts the
// root (see runtime/nodeOperations.ts), and so places it and gives it attrs, directives and a transition.
import {
  Comment,
  createVNode,
  getCurrentInstance,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  queuePostFlushCb,
  ssrContextKey,
  ssrUtils,
  Static,
} from '@vue/runtime-core'
import type { Instance, VNode } from '../guestTypes'
import type { HostVNode } from '../hostTypes'
import { untracked } from '../reactivity/source'
import type { SharedNode } from '../runtime/nodes'
import { HostTree } from './hostTree'

/** A vnode that is mounted a second time still has its old `el`, which must not be taken for a node to hydrate. */
const shownNodes = /* @__PURE__ */ new WeakSet<Node>()

class HostNode {
  private readonly tree: HostTree
  private hostVNode: HostVNode | undefined = undefined
  /** The root nodes that Vue 3 knows. */
  private nodes: SharedNode[] = []
  private isStatic = false
  private isPatching = false
  private serverNode: Node | undefined

  constructor(private readonly instance: Instance) {
    const { el } = instance.vnode
    this.serverNode = el && !shownNodes.has(el) ? el : undefined
    // Vue 3 can hydrate an adopted element. Any other nodes it is told to mount, which leaves them in their place.
    if (this.serverNode?.nodeType !== 1) instance.vnode.el = null

    // A guest inside is mounted during the first render, and Vue's `setScopeId` then reads the tree of each ancestor.
    instance.subTree = createVNode(Comment) as VNode

    const tree = (this.tree = new HostTree(instance))
    tree.onRootChange = () => {
      if (!this.isPatching && tree.root!.elm !== this.nodes[0]) instance.update()
    }
    onMounted(() => tree.runInsertHooks())
    onActivated(() => tree.setActive(true))
    onDeactivated(() => tree.setActive(false))
    onBeforeUnmount(() => this.beginTeardown())
  }

  render(hostVNode: HostVNode): VNode {
    if (hostVNode !== this.hostVNode) this.patch(hostVNode)
    const { componentInstance, elm } = this.tree.root!
    if (elm !== this.nodes[0]) this.adopt(this.tree.nodes())
    this.serverNode = undefined
    // Vue's `getComponentPublicInstance` gives this to a template ref.
    Object.assign(this.instance, { exposed: {}, exposeProxy: componentInstance ?? elm })
    return this.createRootVNode()
  }

  private patch(hostVNode: HostVNode): void {
    // The host's components must not take this one for the current instance.
    const rendering = ssrUtils.setCurrentRenderingInstance(null)
    this.hostVNode = hostVNode
    this.isPatching = true
    try {
      untracked(() => this.tree.show(hostVNode, this.serverNode))
    } finally {
      this.isPatching = false
      ssrUtils.setCurrentRenderingInstance(rendering)
    }
  }

  private adopt(nodes: SharedNode[]): void {
    const [first] = nodes
    if (this.nodes.length) this.release(first as ChildNode)
    this.nodes = nodes
    this.isStatic = first.nodeType !== 1 && (nodes.length > 1 || first.nodeType !== 8 || !!this.serverNode)
    shownNodes.add(first)
  }

  /** Vue 3 is about to replace the old root. It must find a node in the page, and leave the removal to the host. */
  private release(replacement: ChildNode): void {
    const [old] = this.nodes
    if (old.nodeType !== 1) {
      const marker = document.createComment('')
      replacement.before(marker)
      Object.assign(this.instance.subTree, { el: marker, anchor: marker })
    } else if (old.parentNode) {
      // A kept-alive page will need its own mark again.
      const { _removeInHost } = old
      old._removeInHost = () => void (old._removeInHost = _removeInHost)
    } else {
      replacement.before(old)
    }
  }

  /** With the node as its key, a new root is a new vnode to Vue 3. */
  private createRootVNode(): VNode {
    const { nodes } = this
    const [first] = nodes
    const props = { key: first as never }
    if (first.nodeType === 1) return createVNode((first as Element).localName, props) as VNode
    const vnode = createVNode(this.isStatic ? Static : Comment, props) as VNode
    // In production Vue 3 does not patch a static vnode, and so does not carry its nodes over.
    const range = this.isStatic && { el: first, anchor: nodes[nodes.length - 1] }
    return Object.assign(vnode, { children: this.isStatic ? nodes : first }, range)
  }

  private beginTeardown(): void {
    const { tree } = this
    const [first] = this.nodes
    if (first?.nodeType === 1) first._removeInHost = () => tree.remove()
    tree.beginTeardown()
    // Vue 3 removes only the outermost node of what it unmounts.
    queuePostFlushCb(() => tree.destroy())
  }
}

/** Call in `setup`. Returns the render function that shows what `renderHostVNode` gives. */
export function useHostVNode(renderHostVNode: () => HostVNode): () => VNode {
  const instance = getCurrentInstance() as unknown as Instance
  instance.renderHostVNode = renderHostVNode
  // The server only asks for the host's vnode.
  if (ssrContextKey in instance.provides) return () => null!
  const hostNode = new HostNode(instance)
  return () => hostNode.render(renderHostVNode())
}
