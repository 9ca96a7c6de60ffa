// When our renderer replaces an island's root, the host has a part to play, which only its patch can do.
// So it is given swaps to make, of stand-ins.
import { detach } from '../renderer/patch'
import { noop } from '../shared/values'
import type { HostVm, HostVNode, HostVNodeData } from './types'
import { createHostVNode, fromHostVue, hostVue } from './vue'

/** The host's `<transition>` marks its child, which may be any of the components whose root the island is. */
const transitionAround = (placeholder?: HostVNode): HostVNodeData['transition'] =>
  placeholder && (placeholder.data?.transition ?? transitionAround(placeholder.parent))

/** Takes the element out of the page, through the host's transition if there is one. */
export function removeOldRoot(vm: HostVm, el: Element): void {
  const transition = transitionAround(vm.$vnode)
  if (!transition) return detach(el)
  const outgoing = createHostVNode({ tag: 'outgoing', elm: el, data: { transition } })
  detach(hostVue().prototype.__patch__(outgoing, fromHostVue().createElement())!)
}

/** Has the host give the new root the directives, listeners, scope ids and transition of each placeholder above. */
export function announceNewRoot(vm: HostVm, shell: HostVNode): void {
  // A page that keep-alive hides still points up, and must not become the root of what is shown.
  for (let placeholder = vm.$vnode; placeholder; placeholder = placeholder.parent) {
    if (placeholder.parent?.componentInstance?._vnode !== placeholder) placeholder.parent = undefined
  }
  const outgoing = createHostVNode({ tag: 'outgoing', elm: document.createComment('') })
  const incoming = createHostVNode({
    tag: 'incoming',
    data: { hook: { insert: noop } },
    componentInstance: { $el: shell.elm, _vnode: shell } as HostVm,
    parent: vm.$vnode,
    context: vm,
  })
  // A transition asks which instance is being updated, and only `_update` says so.
  const { __patch__, _update } = hostVue().prototype
  _update.call(Object.assign(Object.create(vm), { _vnode: outgoing, __patch__ }), incoming)

  for (let owner: HostVm | undefined = vm; owner;) {
    owner.$el = Object.assign(shell.elm as Element, { __vue__: owner })
    const parent: HostVm | undefined = owner.$options.parent
    owner = parent && parent._vnode === owner.$vnode ? parent : undefined
  }
}
