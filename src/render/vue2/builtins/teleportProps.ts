import { isOn } from '../dom/attributes'
import type { VNode } from '../vnode/vnode'

export const isTeleportDisabled = ({ props }: VNode): boolean => isOn(props?.disabled)
