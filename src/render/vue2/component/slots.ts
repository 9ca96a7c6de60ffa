import { withCtx } from '../compiled/withCtx'
import { defineHidden, isArray, isHandler, type Data, type Handler } from '../shared/values'
import { normalizeVNode } from '../vnode/children'
import { Shape, type VNode } from '../vnode/vnode'
import type { Instance } from './instance'

export type Slot<Props = Data> = (props?: Props) => VNode[]

export type Slots = Record<string, Slot | undefined>

/** A component vnode's children, as they were given. */
export interface RawSlots extends Data {
  /** The compiler's `SlotHint`. */
  _?: number
  /** Whose render made them. */
  _ctx?: Instance | null
  /** Says that the component need not update for their sake. */
  $stable?: boolean
}

const isSlotName = (key: string): boolean =>
  key !== '_' && key !== '_ctx' && key !== '$stable' && key !== '__'

const toVNodes = (content: unknown): VNode[] =>
  isArray(content) ? content.map(normalizeVNode) : [normalizeVNode(content)]

function normalizeSlot(slot: unknown, owner: Instance | null | undefined): Slot {
  if (!isHandler(slot)) return () => toVNodes(slot)
  if ('_n' in slot) return slot as Handler as Slot
  const normalized = withCtx((...args: unknown[]) => toVNodes(slot(...args)), owner)
  normalized._c = false
  return normalized as Slot
}

const rawSlotsOf = ({ shapeFlag, children }: VNode): RawSlots | null =>
  (shapeFlag & Shape.SLOTS_CHILDREN ? children : children && { default: children }) as RawSlots | null

/** Puts the slots of a component's vnode into `slots`. */
export function slotsOf(vnode: VNode, slots: Slots = {}): Slots {
  const given = rawSlotsOf(vnode)
  for (const name in slots) if (given?.[name] == null) delete slots[name]
  for (const name in given) {
    if (isSlotName(name) && given[name] != null) slots[name] = normalizeSlot(given[name], given._ctx)
  }
  return slots
}

/** Without `isOptimized`, the slots may come from another place in a template than before, and are not stable. */
export function updateSlots({ slots, vnode }: Instance, isOptimized: boolean): void {
  slotsOf(vnode, slots)
  const hint = isOptimized ? rawSlotsOf(vnode)?._ : undefined
  if ((slots as RawSlots)._ !== hint) defineHidden(slots, '_', hint)
}
