// Turns a Vue 3 tree into vnodes that the host's server renderer writes out as Vue 3's would.
// Vue 3 sets up and renders each component. Its own server renderer cannot hand a part back to the host.
import { Comment, Fragment, mergeProps, ssrContextKey, ssrUtils, Static, Text } from '@vue/runtime-core'
import { initDirectivesForSSR } from '@vue/runtime-dom'
import { escapeHtml, escapeHtmlComment, isVoidTag } from '@vue/shared'
import { noop, unique, type Data } from '../../../internals/utils'
import { islandVmOf, ShapeFlags, type Instance, type VNode } from '../guestTypes'
import type { HostVm, HostVNode } from '../hostTypes'
import { createHostVNode } from '../hostVue'
import { renderStep } from './failures'
import { attributesText, contentFromProps, styleText } from './html'
import { hostComponentIn, markup, whenReached } from './nodes'

interface Place {
  parent: Instance
  /** Whether the vnode is the island's root, which the host may add to. */
  isRoot: boolean
  /** The attributes of scoped styles that a slot or the components above pass down. */
  scopeIds: string[]
}

export function renderOnServer(parent: Instance, vnode: VNode): HostVNode {
  initDirectivesForSSR()
  const context = parent.islandVm!.$ssrContext ?? {}
  parent.provides = Object.create(parent.provides, { [ssrContextKey]: { value: context } })
  return renderVNode(vnode, { parent, isRoot: true, scopeIds: [] })
}

function renderVNode(vnode: VNode, place: Place): HostVNode {
  const { type, shapeFlag, props } = vnode
  const text = (vnode.children ?? '') as string
  if (shapeFlag & ShapeFlags.COMPONENT) return renderComponent(vnode, place)
  if (shapeFlag & ShapeFlags.SUSPENSE) return renderVNode(vnode.ssContent!, place)
  if (type === Text) return markup(escapeHtml(text))
  if (type === Comment) return markup(`<!--${escapeHtmlComment(text)}-->`)
  if (type === Static) return markup(text)
  if (type === Fragment) return markup('<!--[-->', renderChildren(vnode, place), '<!--]-->')
  if (shapeFlag & ShapeFlags.TELEPORT) {
    const children = props?.disabled || props?.disabled === '' ? renderChildren(vnode, place) : []
    return markup('<!--teleport start-->', children, '<!--teleport end-->')
  }
  return renderElement(vnode, place)
}

function renderChildren({ children, slotScopeIds }: VNode, { parent, scopeIds }: Place): HostVNode[] {
  const slotted = [...scopeIds.filter((id) => id.endsWith('-s')), ...(slotScopeIds ?? [])]
  const place = { parent, isRoot: false, scopeIds: slotted }
  return ((children ?? []) as unknown[]).map((child) =>
    whenReached(() => renderVNode(ssrUtils.normalizeVNode(child), place)),
  )
}

const scopeIdsOf = ({ scopeId }: VNode, { scopeIds }: Place): string[] =>
  scopeId ? [scopeId, ...scopeIds] : scopeIds

function renderComponent(vnode: VNode, place: Place): HostVNode {
  const instance = (vnode.component = ssrUtils.createComponentInstance(vnode, place.parent, null))
  const asyncSetup = renderStep(() => ssrUtils.setupComponent(instance, true))
  if (instance.renderHostVNode) return hostComponentIn(instance, instance.renderHostVNode)

  function render(): HostVNode {
    // A component whose async setup has failed has no render function.
    if (instance.proxy && !instance.render) return markup('<!---->')
    instance.subTree = renderStep(() => ssrUtils.renderComponentRoot(instance))
    return renderVNode(instance.subTree, { ...place, parent: instance, scopeIds: scopeIdsOf(vnode, place) })
  }
  if (!asyncSetup && !instance.sp) return render()

  // A failure has gone to the error handlers, and the component renders with what it has.
  const prefetch = (): Promise<unknown> => Promise.all(instance.sp?.map((hook) => hook()) ?? []).catch(noop)
  return hostComponentIn(instance, render, Promise.resolve(asyncSetup).then(prefetch))
}

function renderElement(vnode: VNode, place: Place): HostVNode {
  const tag = vnode.type as string
  const fromDirectives = vnode.dirs?.map(
    (binding) => binding.dir.getSSRProps?.(binding, vnode as never) ?? {},
  )
  const props = fromDirectives ? mergeProps(vnode.props ?? {}, ...fromDirectives) : (vnode.props ?? {})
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

const STYLING = ['class', 'staticClass', 'style', 'staticStyle', 'directives']

const addsStyling = (placeholder?: HostVNode): boolean =>
  !!placeholder &&
  (STYLING.some((key) => (placeholder.data as Data)?.[key]) || addsStyling(placeholder.parent))

/**
 * The root is a real element of the host's, since that is where it puts its own marks. The one text that
 * the host writes into a tag unchanged is a scope id, so the guest's attributes go in as that.
 */
function renderRootElement(
  tag: string,
  props: Data,
  attributes: (props: Data) => string,
  children: HostVNode[],
  vm: HostVm,
): HostVNode {
  const { class: names, style, ...rest } = props
  const isShared = addsStyling(vm.$vnode)
  const data = isShared ? { class: names, style: styleText(style) } : undefined
  const _scopeId = attributes(isShared ? rest : props).slice(1) || undefined
  return createHostVNode({ tag, data, children, context: { $options: { _scopeId } } as unknown as HostVm })
}
