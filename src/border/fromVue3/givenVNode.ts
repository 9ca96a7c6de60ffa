// A vnode that Vue 3 has made, in a Vue 2 tree: a component of Vue 3 in the slot of a component of Vue 2.
import * as host from '#host'
import * as vue3 from '#vue3'
import { MODEL } from '../../dialects'
import { ShapeFlags, type Vue3Type, type Vue3VNode } from '../../hosts'
import type { Options } from '../../internals/definition'
import { memoize, type Data } from '../../internals/utils'
import type { Island } from './island'
import { islandOptions } from './islandComponent'
import { propsOf } from './props'

/** The root of an island is a component, so this one holds anything else, such as a `Teleport`. */
const Content = ({ vnode }: Data): unknown => vnode
Content.props = ['vnode']

/** A kit may have added to the placeholder, as a tooltip adds a class. */
function describe({ vm }: Island): Vue3VNode {
  const given = vm.$vnode!.data!.source as Vue3VNode
  const added = propsOf(vm)
  for (const [name, value] of Object.entries(given.props ?? {}))
    if (host.shareState(value) !== value) added[name] = host.shareState(value)
  if (!(given.shapeFlag & ShapeFlags.COMPONENT))
    return vue3.createVNode(Content, { ...added, vnode: given }) as Vue3VNode
  // Vue 2 may show one vnode in several places, and may pair it with one from another place in the template. With
  // more props, the copy is compared in full.
  return Object.assign(vue3.cloneVNode(given as vue3.VNode, added), {
    el: null,
    component: null,
  }) as Vue3VNode
}

// `<keep-alive>`, `<transition>` and the patch tell placeholders apart by their constructor, so each type has its own.
const optionsFor = /* @__PURE__ */ memoize((type: Vue3Type): Options => ({
  ...islandOptions(type, describe),
  model: MODEL,
}))

/** The component that shows `vnode`. Its placeholder must have the vnode as `data.source`. */
export const islandFor = ({ type, shapeFlag }: Vue3VNode): Options =>
  optionsFor((shapeFlag & ShapeFlags.COMPONENT ? type : Content) as Vue3Type)
