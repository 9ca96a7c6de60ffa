// Things that only Vue 2's own patch can do. Each is done by giving that patch vnodes that are made up for it.
import * as host from '#host'
import type { Vue2Instance, Vue2VNode } from '../../hosts'
import { noop } from '../../internals/utils'
import { nativePatchOf, patchWithin, type Patch } from '../../internals/vue2'

/** A bare vnode of Vue 2's class, which is all that Vue 2 accepts from a render function. */
export const createVue2VNode = (fields: Partial<Vue2VNode>): Vue2VNode =>
  Object.assign(host.createElement(), { isComment: false, text: undefined }, fields)

export const nativePatch: Patch = (old, vnode) => nativePatchOf(host.prepareVue2().prototype)(old, vnode)

/** A placeholder for a component whose tree is `tree`. */
export const placeholderFor = (tree: Vue2VNode, fields?: Partial<Vue2VNode>): Vue2VNode => ({
  tag: 'made-up',
  data: { hook: { insert: noop } },
  componentInstance: { $el: tree.elm, _vnode: tree } as Vue2Instance,
  ...fields,
})

/** Plays the leave of each transition at the root of `tree`, and then calls `done`. It removes and destroys nothing. */
export function playLeave(tree: Vue2VNode, done: () => void): void {
  // Vue's `removeNode` asks the node for its parent, and tells that to remove it.
  const elm = { parentNode: { removeChild: done } } as object as Node
  const parent: Vue2VNode = { tag: 'made-up', children: [placeholderFor(tree, { elm })] }
  nativePatch(parent, { tag: 'made-up' } as Vue2VNode)
}

/** Plays the enter of the transition at the root of `tree`, as for a page that `<keep-alive>` shows again. */
export function playEnter(owner: Vue2Instance, tree: Vue2VNode): void {
  patchWithin(owner, undefined, placeholderFor(tree, { data: { keepAlive: true, hook: { insert: noop } } }))
}
