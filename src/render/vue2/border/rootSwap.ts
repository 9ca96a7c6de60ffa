// When Vue 3 replaces an island's root, the host has a part to play that only its own patch can do.
// So that patch is given a swap to make, between two vnodes that are made up for it.
import { noop } from '../../../internals/utils'
import { nativePatchOf, patchWithin } from '../../../internals/vue2'
import type { HostVm, HostVNode, HostVNodeData } from '../hostTypes'
import { borrowed, createHostVNode, hostVue } from '../hostVue'
import { detach } from '../runtime/nodes'

/** The host's `<transition>` marks its child, which may be any of the components whose root the island is. */
const transitionAround = (placeholder?: HostVNode): HostVNodeData['transition'] =>
  placeholder && (placeholder.data?.transition ?? transitionAround(placeholder.parent))

/** Takes the node out of the page, through the host's transition if there is one. */
export function removeOldRoot(vm: HostVm, el: Node): void {
  const transition = transitionAround(vm.$vnode)
  if (!transition || el.nodeType !== 1) return detach(el)
  const outgoing = createHostVNode({ tag: 'outgoing', elm: el, data: { transition } })
  detach(nativePatchOf(hostVue().prototype)(outgoing, borrowed().createElement())!)
}

/** Has the host give the new root the directives, listeners, scope ids and transition of each placeholder above. */
export function announceNewRoot(vm: HostVm, rootVNode: HostVNode): void {
  // A page that keep-alive hides still points up, and must not become the root of what is shown.
  for (let placeholder = vm.$vnode; placeholder; placeholder = placeholder.parent) {
    if (placeholder.parent?.componentInstance?._vnode !== placeholder) placeholder.parent = undefined
  }
  const outgoing = createHostVNode({ tag: 'outgoing', elm: document.createComment('') })
  const incoming = createHostVNode({
    tag: 'incoming',
    data: { hook: { insert: noop } },
    componentInstance: { $el: rootVNode.elm, _vnode: rootVNode } as HostVm,
    parent: vm.$vnode,
    context: vm,
  })
  patchWithin(vm, outgoing, incoming)

  for (let owner: HostVm | undefined = vm; owner;) {
    owner.$el = Object.assign(rootVNode.elm as Element, { __vue__: owner })
    const parent: HostVm | undefined = owner.$options.parent
    owner = parent && parent._vnode === owner.$vnode ? parent : undefined
  }
}
