import { setTransitionHooks } from '../builtins/transition/assign'
import { normalizeClass, normalizeStyle } from '../shared/classAndStyle'
import { isListenerKey } from '../shared/names'
import { isArray, toArray, type Data } from '../shared/values'
import { newVNode, refRecordOf } from './create'
import { Fragment, Hint, type VNode } from './vnode'

/** Later props win, except that classes, styles and listeners add up. */
export function mergeProps(...sources: (object | null | undefined)[]): Data {
  const merged: Data = {}
  for (const source of sources as Data[]) {
    for (const key in source) {
      const value = source[key]
      const held = merged[key]
      if (key === 'class') {
        if (held !== value) merged.class = normalizeClass([held, value])
      } else if (key === 'style') {
        merged.style = normalizeStyle([held, value])
      } else if (isListenerKey(key)) {
        const isNew = value && held !== value && !(isArray(held) && held.includes(value))
        if (isNew) merged[key] = held ? [held, value].flat() : value
        else if (value == null && held == null && !key.startsWith('onUpdate:')) merged[key] = value
      } else if (key !== '') {
        merged[key] = value
      }
    }
  }
  return merged
}

/** A copy of `vnode` with `extraProps` merged in. With `mergeRef`, a `ref` among them adds to the vnode's own. */
export function cloneVNode(
  vnode: VNode,
  extraProps?: object | null,
  mergeRef = false,
  cloneTransition = false,
): VNode {
  const props = extraProps ? mergeProps(vnode.props, extraProps) : vnode.props
  const copy = Object.assign(newVNode(vnode.type, null, null, 0), vnode)
  copy.props = props
  copy.key = (props?.key as PropertyKey | undefined) ?? null
  if (copy.memo || copy.cacheIndex !== undefined) copy.memo = copy.cacheIndex = undefined
  if (copy.original) copy.original = undefined

  const ref = extraProps && refRecordOf(extraProps as Data)
  if (ref) copy.ref = mergeRef && vnode.ref ? [...toArray(vnode.ref), ref] : ref
  if (extraProps && vnode.type !== Fragment) {
    copy.patchFlag = vnode.patchFlag === Hint.CACHED ? Hint.FULL_PROPS : vnode.patchFlag | Hint.FULL_PROPS
  }
  if (cloneTransition && vnode.transition) setTransitionHooks(copy, vnode.transition.clone(copy))
  return copy
}
