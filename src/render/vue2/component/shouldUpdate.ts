import { isRecord, looksEqual, NO_DATA, type Data } from '../shared/values'
import { Hint, type VNode } from '../vnode/vnode'
import { isDeclaredListener } from './emit'
import type { RawSlots } from './slots'

/** Whether a component must render again because its parent has. */
export function shouldUpdate(old: VNode, vnode: VNode, isOptimized: boolean): boolean {
  if (vnode.dirs || vnode.transition) return true
  const { emits } = old.component!.definition
  const [oldProps, props] = [old.props ?? NO_DATA, vnode.props ?? NO_DATA]
  const { patchFlag } = vnode

  if (isOptimized && patchFlag >= 0) {
    if (patchFlag & Hint.DYNAMIC_SLOTS) return true
    if (!(patchFlag & Hint.FULL_PROPS))
      return !!vnode.dynamicProps?.some((key) => differs(key, oldProps, props, emits))
  } else if ((old.children || vnode.children) && !(vnode.children as RawSlots | null)?.$stable) {
    return true
  }
  for (const key in props) if (!(key in oldProps) || differs(key, oldProps, props, emits)) return true
  for (const key in oldProps) if (!(key in props)) return true
  return false
}

/** `emit` finds its listeners on the latest vnode, so a new one needs no render. */
function differs(key: string, oldProps: Data, props: Data, emits: Data | undefined): boolean {
  const [old, value] = [oldProps[key], props[key]]
  if (old === value || isDeclaredListener(emits, key)) return false
  return !(key === 'style' && isRecord(old) && isRecord(value) && looksEqual(old, value))
}
