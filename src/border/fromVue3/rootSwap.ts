// Vue 2 has put things of its own on an island's root element, for the components whose root that is too.
// When Vue 3 replaces or patches the element, Vue 2 is made to put them on again.
import type { Vue2Element, Vue2Instance, Vue2VNode } from '../../hosts'
import { patchWithin } from '../../internals/vue2'
import { createVue2VNode, nativePatch, placeholderFor } from '../tree/vue2Patch'

/** Sets `$el` in each instance whose root the island is. */
export function setRootElement(vm: Vue2Instance, node: Node): void {
  for (let owner: Vue2Instance | undefined = vm; owner;) {
    owner.$el = node as Element
    if (!owner.$options.vue3Parent) (node as Vue2Element).__vue__ = owner
    const parent: Vue2Instance | undefined = owner.$options.parent
    owner = parent && parent._vnode === owner.$vnode ? parent : undefined
  }
}

/** Gives the new root the directives, listeners, scope ids and transition of each placeholder above. */
export function announceNewRoot(vm: Vue2Instance, rootVNode: Vue2VNode): void {
  // A page that keep-alive hides still points up, and must not become the root of what is shown.
  for (let placeholder = vm.$vnode; placeholder; placeholder = placeholder.parent) {
    const { _vnode, $vnode } = placeholder.parent?.componentInstance ?? {}
    // A holder's own placeholder is linked to the root of the island above.
    if (_vnode !== placeholder && $vnode !== placeholder) placeholder.parent = undefined
  }
  const outgoing = createVue2VNode({ tag: 'outgoing', elm: document.createComment('') })
  patchWithin(vm, outgoing, placeholderFor(rootVNode, { parent: vm.$vnode, context: vm }))
}

/** Whether a placeholder above the root has a class or a style. */
const hasStyling = (placeholder?: Vue2VNode): boolean => {
  const { class: names, staticClass, style, staticStyle } = placeholder?.data ?? {}
  return !!placeholder && (!!(names || staticClass || style || staticStyle) || hasStyling(placeholder.parent))
}

/** Vue 3's `patchClass` sets the whole attribute, and its `patchStyle` may too. */
export function restoreStyling(rootVNode: Vue2VNode): void {
  const elm = rootVNode.elm as Vue2Element
  if (!elm._transitionClasses?.length && !hasStyling(rootVNode.parent)) return
  const data = { class: rootVNode.data!.class, style: {} }
  elm._prevClass = undefined
  nativePatch(
    { tag: 'made-up', elm, data } as Vue2VNode,
    { tag: 'made-up', data, parent: rootVNode.parent } as Vue2VNode,
  )
}
