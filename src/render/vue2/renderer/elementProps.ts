import type { Instance } from '../component/instance'
import { loneElementIn } from '../component/renderRoot'
import { patchProp } from '../dom/patchProp'
import { isReservedProp } from '../shared/names'
import { NO_DATA } from '../shared/values'
import { callDirectives } from '../vnode/directives'
import { Hint, type VNode } from '../vnode/vnode'

/** The attributes of scoped styles: the vnode's own, and those of each component whose root it is. */
export function scopeIdsOf(vnode: VNode, parent: Instance | null): string[] {
  const isRoot = parent && (parent.subTree === vnode || loneElementIn(parent.subTree) === vnode)
  const ids = isRoot && !parent.island ? scopeIdsOf(parent.vnode, parent.parent) : []
  if (vnode.slotScopeIds) ids.unshift(...vnode.slotScopeIds)
  if (vnode.scopeId) ids.unshift(vnode.scopeId)
  return ids
}

/** `value` goes last, since `min`, `max` and `type` decide what it can be. */
export function mountProps(vnode: VNode, parent: Instance | null): void {
  const { props } = vnode
  const el = vnode.el as Element
  if (vnode.dirs) callDirectives(vnode, null, parent, 'created')
  for (const id of scopeIdsOf(vnode, parent)) el.setAttribute(id, '')
  if (!props) return
  for (const key in props) {
    if (key !== 'value' && !isReservedProp(key)) patchProp(el, key, null, props[key], parent)
  }
  if ('value' in props) patchProp(el, 'value', null, props.value, parent)
}

/** `value` is set in every patch, since the user may have changed it. */
export function patchProps(old: VNode, vnode: VNode, parent: Instance | null, isOptimized: boolean): void {
  const { patchFlag } = vnode
  const el = vnode.el as Element
  const oldProps = old.props ?? NO_DATA
  const props = vnode.props ?? NO_DATA
  if (props === oldProps) return

  const isHinted = patchFlag > 0 || (isOptimized && patchFlag === 0)
  if (isHinted && !((patchFlag | Math.max(old.patchFlag, 0)) & Hint.FULL_PROPS)) {
    if (patchFlag & Hint.CLASS && oldProps.class !== props.class)
      patchProp(el, 'class', null, props.class, parent)
    if (patchFlag & Hint.STYLE) patchProp(el, 'style', oldProps.style, props.style, parent)
    for (const key of vnode.dynamicProps ?? []) {
      const isDue = key === 'value' || props[key] !== oldProps[key]
      if (isDue && !isReservedProp(key)) patchProp(el, key, oldProps[key], props[key], parent)
    }
    return
  }

  for (const key in oldProps) {
    if (!(key in props) && !isReservedProp(key)) patchProp(el, key, oldProps[key], null, parent)
  }
  for (const key in props) {
    const isDue = key !== 'value' && props[key] !== oldProps[key]
    if (isDue && !isReservedProp(key)) patchProp(el, key, oldProps[key], props[key], parent)
  }
  if ('value' in props) patchProp(el, 'value', oldProps.value, props.value, parent)
}
