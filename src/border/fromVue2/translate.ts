// Vue 3's vnodes as Vue 2's. Kits find their parts through `$parent`, `$children` and `$slots`, so text, elements and
// components of Vue 2 become real vnodes of Vue 2. The rest stays Vue 3's, and is shown by the other crossing.
import * as vue3 from '#vue3'
import { componentData, elementData } from '../../dialects'
import type { Vue2Instance, Vue2VNode, Vue2VNodeData, Vue3Type, Vue3VNode } from '../../hosts'
import type { Hooks } from '../directives/forVue2'
import { islandFor } from '../fromVue3/givenVNode'
import { createVNodes } from './holderVm'
import { createSlots } from './slots'
import { addDirectives, addRefAndDirectives } from './vnodeData'

/** Vue 3 gives each `v-for` and `v-if` keys of its own. `path` keeps them apart in Vue 2's flat list. */
function translateChildren(holder: Vue2Instance, content: unknown, path = '', isKeyed = false): Vue2VNode[] {
  return (Array.isArray(content) ? content : [content]).flatMap((child, index) => {
    if (Array.isArray(child)) return translateChildren(holder, child, `${path}${index}/`, isKeyed)
    if (child == null || typeof child === 'boolean') return []
    if (typeof child !== 'object') return holder._v(String(child))
    // A vnode of Vue 2's may come back through a prop or a render callback.
    if ('isRootInsert' in child) return child as Vue2VNode
    const vnode = child as Vue3VNode
    const hasKey = vnode.key != null
    const ownKey = path ? path + String(vnode.key) : vnode.key
    const key = hasKey ? ownKey : isKeyed ? `${path}#${index}` : undefined
    if (vnode.type === vue3.Fragment)
      return translateChildren(holder, vnode.children, `${String(key ?? path + index)}/`, isKeyed || hasKey)
    if (vnode.type === vue3.Text) return holder._v(vnode.children as string)
    if (vnode.type === vue3.Comment) return holder.$createElement()
    return translateVNode(holder, vnode, key)
  })
}

function translateVNode(holder: Vue2Instance, vnode: Vue3VNode, key: unknown): Vue2VNode | Vue2VNode[] {
  const { type, props, children, scopeId, source, transition } = vnode
  // What a template of Vue 2's has made, and a component of Vue 3 only passes on, is itself again.
  if (source && !transition) return source
  if ((type as Vue3Type).__vue2 && !transition)
    return translateComponent(holder, vnode, addRefAndDirectives({ key }, vnode))
  if (typeof type !== 'string' || transition) return showInIsland(holder, vnode, key)
  const data = addRefAndDirectives({ ...elementData(props ?? {}), key }, vnode)
  return createVNodes(holder, scopeId, type, data, translateChildren(holder, children))
}

const isForVue2 = ({ dir }: vue3.DirectiveBinding): boolean => dir === vue3.vShow || !!(dir as Hooks).__vue2

/** `v-show` goes on the placeholder, where it plays a transition of either major. */
function showInIsland(holder: Vue2Instance, vnode: Vue3VNode, key: unknown): Vue2VNode[] {
  const ofVue2 = vnode.transition ? undefined : vnode.dirs?.filter(isForVue2)
  if (!ofVue2?.length) return createVNodes(holder, null, islandFor(vnode), { key, source: vnode })
  const rest = vnode.dirs!.filter((binding) => !isForVue2(binding))
  const source = Object.assign(vue3.cloneVNode(vnode as vue3.VNode), { dirs: rest.length ? rest : null })
  return createVNodes(
    holder,
    null,
    islandFor(vnode),
    addDirectives({ key, source }, { ...vnode, dirs: ofVue2 }),
  )
}

/** `vnode` is that of a component from `fromVue2`. Only a functional component gives more than one vnode. */
export function translateComponent(holder: Vue2Instance, vnode: Vue3VNode, more: Vue2VNodeData): Vue2VNode[] {
  const { component, native } = (vnode.type as Vue3Type).__vue2!
  const { scopedSlots, plain } = createSlots(vnode, (content) => translateChildren(holder, content))
  // Vue 2 keeps what an async component has loaded on its function.
  const { resolved = component } = component as { resolved?: object }
  const data: Vue2VNodeData = { ...componentData(resolved, vnode.props ?? {}, native), ...more }
  if (Object.keys(scopedSlots).length) data.scopedSlots = scopedSlots
  return createVNodes(holder, vnode.scopeId, component, data, plain)
}
