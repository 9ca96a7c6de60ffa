// Vue 3's vnodes as Vue 2's. Kits find their parts through `$parent`, `$children` and `$slots`, so text, elements
// and other guests become real vnodes of Vue 2. Only a Vue 3 component stays Vue 3's, as an island.
import * as vue from 'vue-demi'
import { componentData, elementData } from '../../dialects'
import { isFunction, isObject, type Data } from '../../internals/utils'
import { Island } from './island'
import type { GuestVNode, HostVNode, RootVm } from './privateTypes'
import { asVue3 } from './reactivity'
import { addRefAndDirectives } from './vnodeData'

export interface GuestType {
  __vue2?: { component: object; native: string[] }
}

/** The bundler plugin sets `takesProps` on a compiled slot, whose parameters Vue's `withCtx` hides. */
type Slot = ((props?: unknown) => unknown) & { takesProps?: boolean; _n?: boolean }

/** Vue 3 gives each `v-for` and `v-if` keys of its own. `path` keeps them apart in Vue 2's flat list. */
function translateChildren(root: RootVm, content: unknown, path = '', isKeyed = false): GuestVNode[] {
  return (Array.isArray(content) ? content : [content]).flatMap((child, index) => {
    if (Array.isArray(child)) return translateChildren(root, child, `${path}${index}/`, isKeyed)
    if (!vue.isVNode(child)) return child == null || typeof child === 'boolean' ? [] : root._v(String(child))
    const vnode = child as HostVNode
    const hasKey = vnode.key != null
    const key = hasKey
      ? path
        ? path + String(vnode.key)
        : vnode.key
      : isKeyed
        ? `${path}#${index}`
        : undefined
    if (vnode.type === vue.Fragment)
      return translateChildren(root, vnode.children, `${String(key ?? path + index)}/`, isKeyed || hasKey)
    if (vnode.type === vue.Text) return root._v(vnode.children as string)
    if (vnode.type === vue.Comment) return root.$createElement()
    return translateNode(root, vnode, key)
  })
}

function translateNode(root: RootVm, vnode: HostVNode, key: unknown): GuestVNode | GuestVNode[] {
  const { type, props, children, scopeId } = vnode
  if ((type as GuestType).__vue2) return translateGuest(root, vnode, key)
  if (typeof type !== 'string') return islandFor(root, () => vnode, key)
  const data = addRefAndDirectives({ ...elementData(props ?? {}), key }, vnode, root)
  const element = root.$createElement(type, data, translateChildren(root, children))
  if (scopeId) element.fnScopeId = scopeId
  return element
}

const islandFor = (root: RootVm, content: () => unknown, key?: unknown): GuestVNode =>
  root.$createElement(Island, { key, props: { content, root } })

/** Whether a compiled slot with no mark reads its props. A slot that another guest inside renders is seen too. */
function readsProps(render: (props: object) => unknown): boolean {
  let isRead = false
  try {
    render(new Proxy({}, { get: () => void (isRead = true), ownKeys: () => ((isRead = true), []) }))
  } catch (error) {
    if (!isRead) throw error
  }
  return isRead
}

function translateSlots(
  root: RootVm,
  { children, ctx }: HostVNode,
): { scopedSlots: Data; plain?: GuestVNode[] } {
  if (!isObject(children) || Array.isArray(children))
    return { scopedSlots: {}, plain: children == null ? undefined : translateChildren(root, children) }

  const scopedSlots: Data = {}
  let plain: GuestVNode[] | undefined
  for (const [name, slot] of Object.entries(children as Record<string, Slot>)) {
    if (!isFunction(slot)) continue
    const withOwner = vue.withCtx(slot, ctx as never) as Slot
    const render = (props: object = {}): GuestVNode[] =>
      asVue3(() => translateChildren(root, withOwner(props)))
    const takesProps = slot._n ? slot.takesProps : slot.length > 0
    const isPlain = !(takesProps ?? readsProps(render))
    if (isPlain && name === 'default') plain = render()
    // With `proxy`, Vue 2's `normalizeScopedSlot` puts a slot into `$slots` too.
    if (name !== 'default' || takesProps !== false)
      scopedSlots[name] = Object.assign(render, { proxy: isPlain })
  }
  return { scopedSlots, plain }
}

/** Only a functional component gives more than one vnode. */
export function translateGuest(root: RootVm, vnode: HostVNode, key?: unknown): GuestVNode | GuestVNode[] {
  const { component, native } = (vnode.type as GuestType).__vue2!
  const { scopedSlots, plain } = translateSlots(root, vnode)
  const data = addRefAndDirectives(
    { ...componentData(component, vnode.props ?? {}, native), key },
    vnode,
    root,
  )
  if (Object.keys(scopedSlots).length) data.scopedSlots = scopedSlots
  const translated = root.$createElement(component, data, plain)
  if (vnode.scopeId && vnode.scopeId !== root.$options._scopeId && translated.tag)
    translated.fnScopeId = vnode.scopeId
  return translated
}
