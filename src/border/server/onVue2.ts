// Turns a Vue 3 tree into vnodes that Vue 2's server renderer writes out as Vue 3's would.
// Vue 3 sets up and renders each component. Its own server renderer cannot hand a part back to Vue 2.
import * as vue3 from '#vue3'
import { escapeHtml, escapeHtmlComment, isVoidTag } from '@vue/shared'
import { noop, unique, type Data } from '../../internals/utils'
import {
  islandVmOf,
  ShapeFlags,
  type Vue2Instance,
  type Vue2VNode,
  type Vue3Instance,
  type Vue3VNode,
} from '../../hosts'
import { createVue2VNode } from '../tree/vue2Patch'
import { renderStep } from './failures'
import { attributesText, contentFromProps, styleText } from './html'
import { vue2ComponentIn, markup, whenReached } from './nodes'
import { addsStyling, attrsAbove, provideContext } from './shared'

interface Place {
  parent: Vue3Instance
  /** Whether the vnode is the island's root, which Vue 2 may add to. */
  isRoot: boolean
  /** The attributes of scoped styles that a slot or the components above pass down. */
  scopeIds: string[]
  /** The attributes that the components above have for their root. The first element that is reached takes them out. */
  rootAttrs: Data[]
}

const takeRootAttrs = ({ rootAttrs }: Place): Data => Object.assign({}, ...rootAttrs.splice(0))

export function renderOnVue2Server(parent: Vue3Instance, vnode: Vue3VNode): Vue2VNode {
  vue3.initDirectivesForSSR()
  provideContext(parent)
  return renderVNode(vnode, { parent, isRoot: true, scopeIds: [], rootAttrs: [attrsAbove(parent.islandVm!)] })
}

function renderVNode(vnode: Vue3VNode, place: Place): Vue2VNode {
  const { type, shapeFlag, props } = vnode
  const text = (vnode.children ?? '') as string
  if (shapeFlag & ShapeFlags.COMPONENT) return renderComponent(vnode, place)
  if (shapeFlag & ShapeFlags.SUSPENSE) return renderVNode(vnode.ssContent!, place)
  if (type === vue3.Text) return markup(escapeHtml(text))
  if (type === vue3.Comment) return markup(`<!--${escapeHtmlComment(text)}-->`)
  if (type === vue3.Static) return markup(text)
  if (type === vue3.Fragment) return markup('<!--[-->', renderChildren(vnode, place), '<!--]-->')
  if (shapeFlag & ShapeFlags.TELEPORT) {
    const children = props?.disabled || props?.disabled === '' ? renderChildren(vnode, place) : []
    return markup('<!--teleport start-->', children, '<!--teleport end-->')
  }
  return renderElement(vnode, place)
}

function renderChildren(
  { children, slotScopeIds }: Vue3VNode,
  { parent, scopeIds, rootAttrs }: Place,
): Vue2VNode[] {
  const slotted = [...scopeIds.filter((id) => id.endsWith('-s')), ...(slotScopeIds ?? [])]
  const place = { parent, isRoot: false, scopeIds: slotted, rootAttrs }
  return ((children ?? []) as unknown[]).map((child) =>
    whenReached(() => renderVNode(vue3.ssrUtils.normalizeVNode(child), place)),
  )
}

const scopeIdsOf = ({ scopeId }: Vue3VNode, { scopeIds }: Place): string[] =>
  scopeId ? [scopeId, ...scopeIds] : scopeIds

function renderComponent(vnode: Vue3VNode, place: Place): Vue2VNode {
  const instance = (vnode.component = vue3.ssrUtils.createComponentInstance(vnode, place.parent, null))
  const asyncSetup = renderStep(() => vue3.ssrUtils.setupComponent(instance, true))
  if (instance.renderVue2VNode) {
    const placeholder = vue2ComponentIn(instance, instance.renderVue2VNode)
    placeholder.data!.attrs = takeRootAttrs(place)
    return placeholder
  }

  function render(): Vue2VNode {
    // A component whose async setup has failed has no render function.
    if (instance.proxy && !instance.render) return markup('<!---->')
    instance.subTree = renderStep(() => vue3.ssrUtils.renderComponentRoot(instance))
    // A component that has no element must not leave its attributes to a sibling.
    const rootAttrs = instance.rootAttrs
      ? [instance.rootAttrs, ...place.rootAttrs.splice(0)]
      : place.rootAttrs
    return renderVNode(instance.subTree, {
      ...place,
      rootAttrs,
      parent: instance,
      scopeIds: scopeIdsOf(vnode, place),
    })
  }
  if (!asyncSetup && !instance.sp) return render()

  // A failure has gone to the error handlers, and the component renders with what it has.
  const prefetch = (): Promise<unknown> => Promise.all(instance.sp?.map((hook) => hook()) ?? []).catch(noop)
  return vue2ComponentIn(instance, render, Promise.resolve(asyncSetup).then(prefetch))
}

function renderElement(vnode: Vue3VNode, place: Place): Vue2VNode {
  const tag = vnode.type as string
  const fromDirectives = vnode.dirs?.map(
    (binding) => binding.dir.getSSRProps?.(binding, vnode as never) ?? {},
  )
  const own = fromDirectives ? vue3.mergeProps(vnode.props ?? {}, ...fromDirectives) : (vnode.props ?? {})
  const props = place.rootAttrs.length ? { ...own, ...takeRootAttrs(place) } : own
  const scopeIds = unique(scopeIdsOf(vnode, place)).map((id) => ` ${id}`)
  const attributes = (given: Data): string => attributesText(given, tag) + scopeIds.join('')

  const text = vnode.shapeFlag & ShapeFlags.TEXT_CHILDREN ? escapeHtml(vnode.children) : undefined
  const html = contentFromProps(props, tag) ?? text
  const hasList = html === undefined && vnode.shapeFlag & ShapeFlags.ARRAY_CHILDREN
  const children = hasList ? renderChildren(vnode, place) : [markup(html ?? '')]

  if (place.isRoot) return renderRootElement(tag, props, attributes, children, islandVmOf(place.parent)!)
  const open = `<${tag}${attributes(props)}>`
  return isVoidTag(tag) ? markup(open) : markup(open, children, `</${tag}>`)
}

/**
 * The root is a real element of Vue 2's, since that is where it puts its own marks. The one text that
 * Vue 2 writes into a tag unchanged is a scope id, so the guest's attributes go in as that.
 */
function renderRootElement(
  tag: string,
  props: Data,
  attributes: (props: Data) => string,
  children: Vue2VNode[],
  vm: Vue2Instance,
): Vue2VNode {
  const { class: names, style, ...rest } = props
  const isShared = addsStyling(vm.$vnode)
  const data = isShared ? { class: names, style: styleText(style) } : undefined
  const _scopeId = attributes(isShared ? rest : props).slice(1) || undefined
  return createVue2VNode({
    tag,
    data,
    children,
    context: { $options: { _scopeId } } as unknown as Vue2Instance,
  })
}
