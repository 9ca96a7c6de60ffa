// Takes over the nodes that a server has rendered. What does not match is rendered anew, in place.
import { isDev } from '../../../internals/dev'
import type { AsyncWrapper } from '../component/async'
import type { Instance } from '../component/instance'
import { patchProp } from '../dom/patchProp'
import { warnAbout } from '../errors/warn'
import { isListenerKey, isReservedProp } from '../shared/names'
import { noop } from '../shared/values'
import { createVNode } from '../vnode/create'
import { callDirectives } from '../vnode/directives'
import { Comment, Fragment, Shape, Static, Text, type VNode } from '../vnode/vnode'
import { Children } from './children'
import { createInstance } from './component'
import { afterMount, beforeMount } from './elementHooks'
import { kindOf, type Kind } from './kinds'
import { detach, mount } from './patch'
import { renderNow } from './render'
import { passRootNodeUp, startRendering } from './renderEffect'
import { setRefs } from './templateRefs'

/** A kind that is not the renderer's own says how it is hydrated. */
export interface HydratingKind extends Kind {
  /** Takes its nodes from `cursor`. Returns false, and takes none, if they do not match. */
  hydrate(vnode: VNode, cursor: Cursor, parent: Instance | null): boolean
}

export const isComment = (node: Node | null, text: string): boolean =>
  node?.nodeType === 8 && node.nodeValue === text

/** A place among the children of `container`, which moves on as they are taken. */
export class Cursor {
  constructor(
    readonly container: Node,
    public node: Node | null,
  ) {}

  take(): Node {
    const node = this.node!
    this.node = node.nextSibling
    return node
  }

  /** Takes one node, or a whole fragment. */
  takeRange(): Node[] {
    const nodes = []
    for (let depth = 0; this.node && (depth || !nodes.length);) {
      if (isComment(this.node, '[')) depth++
      if (isComment(this.node, ']') && --depth < 0) break
      nodes.push(this.take())
    }
    return nodes
  }

  hydrate(vnode: VNode, parent: Instance | null): void {
    if (adopt(vnode, this, parent)) {
      if (vnode.ref) setRefs(vnode)
    } else {
      reportMismatch(parent, 'node')
      this.takeRange().forEach(detach)
      mount(vnode, this.container, this.node, parent)
    }
  }

  /** Hydrates the children of `vnode`, and removes what else there is before the comment `end`, or before the end. */
  hydrateChildren(vnode: VNode, parent: Instance | null, end?: string): void {
    const children = new Children(vnode, this.container, null, parent)
    children.list.forEach((_, index) => this.hydrate(children.take(index), parent))
    while (this.node && !(end && isComment(this.node, end))) {
      reportMismatch(parent, 'children')
      const extra = this.takeRange()
      ;(extra.length ? extra : [this.take()]).forEach(detach)
    }
  }

  /** Hydrates a vnode whose children stand between the comments `start` and `end`. */
  hydrateBetween(start: string, end: string, vnode: VNode, inside: () => void): boolean {
    if (!isComment(this.node, start)) return false
    vnode.el = this.take()
    inside()
    vnode.anchor = isComment(this.node, end)
      ? this.take()
      : this.container.insertBefore(document.createComment(end), this.node)
    return true
  }
}

function reportMismatch(parent: Instance | null, what: string): void {
  if (isDev)
    warnAbout(parent, `Hydration ${what} mismatch: the server has rendered something else than the client.`)
}

function adopt(vnode: VNode, cursor: Cursor, parent: Instance | null): boolean {
  const { type } = vnode
  if (vnode.shapeFlag & Shape.COMPONENT) return adoptComponent(vnode, cursor, parent)
  if (typeof type === 'string') return adoptElement(vnode, cursor, parent)
  if (type === Text) return adoptText(vnode, cursor, parent)
  if (type === Fragment)
    return cursor.hydrateBetween('[', ']', vnode, () => cursor.hydrateChildren(vnode, parent, ']'))
  if (type !== Comment && type !== Static)
    return (kindOf(vnode) as HydratingKind).hydrate(vnode, cursor, parent)

  const { node } = cursor
  if (!node || isComment(node, '[') || isComment(node, ']') || (type === Comment && node.nodeType !== 8))
    return false
  vnode.el = vnode.anchor = cursor.take()
  for (let count = 1; count < (vnode.staticCount ?? 1) && cursor.node; count++) vnode.anchor = cursor.take()
  return true
}

/** HTML has no empty text nodes, and joins those that stand side by side. */
function adoptText(vnode: VNode, cursor: Cursor, parent: Instance | null): boolean {
  const text = (vnode.children ?? '') as string
  if (!text) {
    vnode.el = cursor.container.insertBefore(document.createTextNode(''), cursor.node)
    return true
  }
  if (cursor.node?.nodeType !== 3) return false
  const node = cursor.node as globalThis.Text
  if (!node.data.startsWith(text)) {
    reportMismatch(parent, 'text')
    node.data = text
  } else if (node.data !== text) {
    node.splitText(text.length)
  }
  vnode.el = cursor.take()
  return true
}

/** Whether HTML cannot have carried the prop. */
const isClientOnly = (key: string, tag: string): boolean =>
  isListenerKey(key) ||
  key[0] === '.' ||
  tag.includes('-') ||
  (['input', 'option', 'select'].includes(tag) && (key.endsWith('value') || key === 'indeterminate'))

function adoptElement(vnode: VNode, cursor: Cursor, parent: Instance | null): boolean {
  const { props, shapeFlag, children } = vnode
  const tag = (vnode.type as string).toLowerCase()
  if ((cursor.node as Element | null)?.localName?.toLowerCase() !== tag) return false
  const el = (vnode.el = cursor.take() as Element)

  callDirectives(vnode, null, parent, 'created')
  if (shapeFlag & Shape.ARRAY_CHILDREN && !props?.innerHTML && !props?.textContent) {
    new Cursor(el, el.firstChild).hydrateChildren(vnode, parent)
  } else if (shapeFlag & Shape.TEXT_CHILDREN && el.textContent !== children) {
    // The parser drops a first line break in `<pre>`, and makes all line breaks alike.
    if (!/^\n|\r/.test(children as string)) reportMismatch(parent, 'text')
    el.textContent = children as string
  }
  for (const key in props) {
    if (isClientOnly(key, tag) && !isReservedProp(key)) patchProp(el, key, null, props[key], parent)
  }
  beforeMount(vnode, parent)
  if (vnode.transition && !vnode.transition.persisted) vnode.transition.beforeEnter(el as HTMLElement)
  afterMount(vnode, parent)
  return true
}

function adoptComponent(vnode: VNode, cursor: Cursor, parent: Instance | null): boolean {
  const { __asyncLoader: load, __asyncResolved: loaded } = vnode.type as AsyncWrapper
  const instance = createInstance(vnode, parent)
  if (!load || loaded || !cursor.node) {
    startRendering(instance, (tree) => cursor.hydrate(tree, instance))
    return true
  }

  // Until it has loaded, the server's nodes stay as they are.
  const nodes = cursor.takeRange()
  instance.subTree = Object.assign(createVNode(Static), { el: nodes[0], anchor: nodes[nodes.length - 1] })
  vnode.el = nodes[0]
  function hydrateLate(): void {
    startRendering(instance, (tree) => new Cursor(nodes[0].parentNode!, nodes[0]).hydrate(tree, instance))
    passRootNodeUp(instance)
  }
  load().then(() => instance.scope.active && renderNow(hydrateLate), noop)
  return true
}
