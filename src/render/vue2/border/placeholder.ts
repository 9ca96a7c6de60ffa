import { classAndStyle } from '../../../dialects'
import type { HostVNode } from '../hostTypes'

/**
 * The host would put `class` and `style` on the root element itself. On Vue 3 they are attrs, and the
 * component decides. Call before the host applies them. Returns whether the placeholder has either.
 */
export function takeClassAndStyle(placeholder: HostVNode | undefined): boolean {
  const data = placeholder?.data
  if (!data) return false
  if (data.class === undefined && data.style === undefined && !data.staticClass && !data.staticStyle)
    return !!data.passedOn
  const passedOn = classAndStyle(data)
  const taken = { class: undefined, staticClass: undefined, style: undefined, staticStyle: undefined }
  placeholder.data = { ...data, ...taken, passedOn }
  return true
}
