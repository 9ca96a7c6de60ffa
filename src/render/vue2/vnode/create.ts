import { isDev } from '../../../internals/dev'
import { currentScopeId, renderingInstance } from '../component/current'
import { warn } from '../errors/warn'
import { isProxy, isRef, toRaw } from '../reactivity/flags'
import { normalizeClass, normalizeStyle } from '../shared/classAndStyle'
import { isArray, isFunction, isRecord, isString, type Data } from '../shared/values'
import { setChildren } from './children'
import { cloneVNode } from './clone'
import { Comment, Fragment, Hint, isVNode, Shape, Static, Text, type RefRecord, type VNode } from './vnode'

export function refRecordOf({ ref, ref_key, ref_for }: Data): RefRecord | null {
  if (ref == null) return null
  const value = typeof ref === 'number' ? String(ref) : ref
  if (!isString(value) && !isRef(value) && !isFunction(value)) return value as RefRecord
  return { i: renderingInstance, r: value, k: ref_key as string, f: !!ref_for }
}

/** Every vnode is made here or in `cloneVNode`, with the same fields in the same order. */
export const newVNode = (type: unknown, props: Data | null, children: unknown, shapeFlag: number): VNode => ({
  __v_isVNode: true,
  __v_skip: true,
  type,
  props,
  key: (props?.key as PropertyKey | undefined) ?? null,
  ref: props && refRecordOf(props),
  children,
  shapeFlag,
  el: null,
  anchor: null,
  component: null,
  dirs: null,
  transition: null,
  scopeId: currentScopeId,
  slotScopeIds: null,
  patchFlag: 0,
  dynamicProps: null,
  isBlock: false,
  ctx: renderingInstance,
  appContext: null,
})

/** For compiled code, whose props and children need no normalizing. */
export function createElementVNode(
  type: string | symbol,
  props: Data | null = null,
  children: unknown = null,
  patchFlag = 0,
  dynamicProps: string[] | null = null,
): VNode {
  const vnode = newVNode(type, props, children, type === Fragment ? 0 : Shape.ELEMENT)
  if (children) vnode.shapeFlag |= isString(children) ? Shape.TEXT_CHILDREN : Shape.ARRAY_CHILDREN
  vnode.patchFlag = patchFlag
  vnode.dynamicProps = dynamicProps
  return vnode
}

/** A copy of `props` if they are reactive, or an instance's own, so that they may be changed. */
export function guardReactiveProps(props: Data | null | undefined): Data | null {
  if (!props) return null
  return isProxy(props) || props.__isAttrs ? { ...props } : props
}

function normalizedProps(given: Data): Data {
  const props = guardReactiveProps(given)!
  const { class: names, style } = props
  if (names && !isString(names)) props.class = normalizeClass(names)
  // A reactive style is read now, so that the render depends on it.
  if (isRecord(style)) props.style = normalizeStyle(isProxy(style) && !isArray(style) ? { ...style } : style)
  return props
}

function shapeOf(type: unknown): number {
  if (isString(type)) return Shape.ELEMENT
  if (!isRecord(type)) return isFunction(type) ? Shape.FUNCTIONAL_COMPONENT : 0
  if (type.__isTeleport) return Shape.TELEPORT
  // The one other type that has a kind of its own stands for a node of the host's.
  return type.__kind ? Shape.ELEMENT : Shape.STATEFUL_COMPONENT
}

/** A class component, and what `toHost` returned, carry their real options as `__vccOpts`. */
function resolveType(type: unknown): unknown {
  if (isString(type) || typeof type === 'symbol') return type || Comment
  if (!type) {
    if (isDev) warn(`Invalid vnode type when creating vnode: ${type}.`)
    return Comment
  }
  return (type as Data).__vccOpts ?? toRaw(type)
}

export function createVNode(
  type: unknown,
  props?: Data | null,
  children: unknown = null,
  patchFlag = 0,
  dynamicProps: string[] | null = null,
): VNode {
  if (typeof type === 'object' && isVNode(type)) {
    // As in `<component :is="vnode">`.
    const copy = cloneVNode(type, props, true)
    if (children) setChildren(copy, children)
    copy.patchFlag = Hint.BAIL
    return copy
  }
  const resolved = resolveType(type)
  const vnode = newVNode(resolved, props ? normalizedProps(props) : null, null, shapeOf(resolved))
  vnode.patchFlag = patchFlag
  vnode.dynamicProps = dynamicProps
  if (children != null) setChildren(vnode, children)
  return vnode
}

/** `h(type, props?, ...children)`. The props may be left out. */
export function h(type: unknown, second?: unknown, ...rest: unknown[]): VNode {
  if (!rest.length) {
    if (isVNode(second)) return createVNode(type, null, [second])
    return isRecord(second) && !isArray(second) ? createVNode(type, second) : createVNode(type, null, second)
  }
  return createVNode(type, second as Data, rest.length > 1 || isVNode(rest[0]) ? rest : rest[0])
}

export const createTextVNode = (text: unknown = ' ', patchFlag = 0): VNode =>
  createVNode(Text, null, text, patchFlag)

export const createCommentVNode = (text = ''): VNode => createVNode(Comment, null, text)

/** `html` is the compiler's own text, and never a user's. */
export const createStaticVNode = (html: string, staticCount: number): VNode =>
  Object.assign(createVNode(Static, null, html), { staticCount })
