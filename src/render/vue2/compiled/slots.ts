import type { RawSlots, Slots } from '../component/slots'
import { isArray, type Data, type Handler } from '../shared/values'
import { SlotHint } from '../vnode/children'
import { Comment, Fragment, Hint, isVNode, type VNode } from '../vnode/vnode'
import { createBlock } from './blocks'
import { callAsWritten, type BoundSlot } from './withCtx'

/** A slot's vnodes. A dynamic slot marks them with the key of its `v-if` branch. */
type Content = unknown[] & { key?: PropertyKey }

function isBlank(content: unknown[]): boolean {
  return content.every(
    (child) =>
      isVNode(child) &&
      (child.type === Comment || (child.type === Fragment && isBlank(child.children as unknown[]))),
  )
}

/** `<slot>`. */
export function renderSlot(
  slots: Slots,
  name: string,
  props?: Data | null,
  fallback?: () => unknown[],
  noSlotted?: boolean,
): VNode {
  const slot = slots[name] as BoundSlot | undefined
  const given = slot && (callAsWritten(slot, props ?? {}) as Content | undefined)
  const content = given && !isBlank(given) ? given : undefined
  const givenKey = props?.key ?? content?.key
  const key = givenKey && typeof givenKey !== 'symbol' ? givenKey : `_${name}`
  const isStable = content && (slots as RawSlots)._ === SlotHint.STABLE

  const fragment = createBlock(
    Fragment,
    { key: !content && fallback ? `${key}_fb` : key },
    content ?? fallback?.() ?? [],
    isStable ? Hint.STABLE_FRAGMENT : Hint.BAIL,
  )
  if (!noSlotted && fragment.scopeId) fragment.slotScopeIds = [`${fragment.scopeId}-s`]
  return fragment
}

interface DynamicSlot {
  name: string
  fn: Handler
  key?: string
}

/** Adds the slots that stand under `v-if` or `v-for`, or have a dynamic name. */
export function createSlots(slots: Data, dynamicSlots: (DynamicSlot | DynamicSlot[] | undefined)[]): Data {
  for (const entry of dynamicSlots) {
    for (const { name, fn, key } of isArray(entry) ? entry : entry ? [entry] : []) {
      slots[name] = key ? (...args: unknown[]) => Object.assign(fn(...args) ?? [], { key }) : fn
    }
  }
  return slots
}
