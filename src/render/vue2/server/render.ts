// Turns a tree of ours into vnodes that the host's server renderer writes out as Vue 3's would.
import { SERVER_PREFETCH } from '../../../phases'
import { isTeleportDisabled } from '../builtins/teleportProps'
import { withInstance } from '../component/current'
import type { Instance } from '../component/instance'
import { renderRoot } from '../component/renderRoot'
import { callWithAsyncErrorHandling } from '../errors/handle'
import { HostNode, type HostNodeVNode } from '../host/hostNode'
import type { Island } from '../host/island'
import type { HostVNode } from '../host/types'
import { createHostVNode } from '../host/vue'
import { Children } from '../renderer/children'
import { createInstance } from '../renderer/component'
import { scopeIdsOf } from '../renderer/elementProps'
import { noop, type Data } from '../shared/values'
import { mergeProps } from '../vnode/clone'
import { Comment, Fragment, Shape, Static, Text, type VNode } from '../vnode/vnode'
import { attributesText, contentFromProps, escapeComment, escapeHtml, isVoidTag, styleText } from './html'
import { markup, passage, whenReached } from './nodes'

interface Place {
  island: Island
  parent: Instance | null
  /** Whether the vnode is the island's root, which the host may add to. */
  isRoot: boolean
  isSvg: boolean
}

export function renderOnServer(island: Island, vnode: VNode): HostVNode {
  island.isOnServer = true
  const place = { island, parent: island.parent, isRoot: true, isSvg: island.vm.$vnode?.ns === 'svg' }
  return renderVNode(Object.assign(vnode, { island }), place)
}

function renderVNode(vnode: VNode, place: Place): HostVNode {
  const { type, shapeFlag } = vnode
  const text = (vnode.children ?? '') as string
  if (shapeFlag & Shape.COMPONENT) return renderComponent(vnode, place)
  if (type === Text) return markup(escapeHtml(text))
  if (type === Comment) return markup(`<!--${escapeComment(text)}-->`)
  if (type === Static) return markup(text)
  if (type === Fragment) return markup('<!--[-->', renderChildren(vnode, place), '<!--]-->')
  if (type === HostNode)
    return passage(place.island, { owner: place.parent, render: () => (vnode as HostNodeVNode).hostVNode })
  if (shapeFlag & Shape.TELEPORT) {
    const children = isTeleportDisabled(vnode) ? renderChildren(vnode, place) : []
    return markup('<!--teleport start-->', children, '<!--teleport end-->')
  }
  return renderElement(vnode, place)
}

function renderChildren(vnode: VNode, place: Place): HostVNode[] {
  const children = new Children(vnode, null!, null, place.parent)
  const inner = { ...place, isRoot: false }
  return children.list.map((_, index) => whenReached(() => renderVNode(children.take(index), inner)))
}

function renderComponent(vnode: VNode, place: Place): HostVNode {
  const instance = createInstance(vnode, place.parent)
  function render(): HostVNode {
    instance.subTree = renderRoot(instance)
    return renderVNode(instance.subTree, { ...place, parent: instance })
  }
  const prefetches = instance.hooks.serverPrefetch
  if (!prefetches) return render()

  // A failure has gone to the error handlers, and the component renders with what it has.
  const results = withInstance(instance, () =>
    callWithAsyncErrorHandling(prefetches, instance, SERVER_PREFETCH.code),
  )
  const fetched = Promise.all(results as unknown[]).catch(noop)
  return passage(place.island, { owner: instance, wait: () => fetched, render })
}

function renderElement(vnode: VNode, place: Place): HostVNode {
  const tag = vnode.type as string
  const isSvg = place.isSvg || tag === 'svg'
  const fromDirectives = vnode.dirs?.map((binding) => binding.dir.getSSRProps?.(binding, vnode))
  const props = fromDirectives ? mergeProps(vnode.props, ...fromDirectives) : (vnode.props ?? {})
  const scopeIds = scopeIdsOf(vnode, place.parent)
    .map((id) => ` ${id}`)
    .join('')
  const attributes = (given: Data): string => attributesText(given, tag, isSvg) + scopeIds

  const html =
    contentFromProps(props, tag) ??
    (vnode.shapeFlag & Shape.TEXT_CHILDREN ? escapeHtml(vnode.children) : undefined)
  const hasList = html === undefined && vnode.shapeFlag & Shape.ARRAY_CHILDREN
  const children = hasList
    ? renderChildren(vnode, { ...place, isSvg: isSvg && tag !== 'foreignObject' })
    : [markup(html ?? '')]

  if (place.isRoot) return renderRootElement(tag, props, attributes, children, place.island)
  return isVoidTag(tag)
    ? markup(`<${tag}${attributes(props)}>`)
    : markup(`<${tag}${attributes(props)}>`, children, `</${tag}>`)
}

const addsStyling = (placeholder?: HostVNode): boolean =>
  !!placeholder &&
  (['class', 'staticClass', 'style', 'staticStyle', 'directives'].some(
    (key) => (placeholder.data as Data)?.[key],
  ) ||
    addsStyling(placeholder.parent))

/**
 * The root is a real element of the host's, since that is where it puts its own marks. The one text that
 * the host writes into a tag unchanged is a scope id, so our attributes go in as that.
 */
function renderRootElement(
  tag: string,
  props: Data,
  attributes: (props: Data) => string,
  children: HostVNode[],
  { vm }: Island,
): HostVNode {
  const { class: names, style, ...rest } = props
  const isShared = addsStyling(vm.$vnode)
  const data = isShared ? { class: names, style: styleText(style) } : undefined
  const _scopeId = attributes(isShared ? rest : props).slice(1) || undefined
  return createHostVNode({ tag, data, children, context: { $options: { _scopeId } } })
}
