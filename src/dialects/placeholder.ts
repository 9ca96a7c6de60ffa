import type { Data } from '../internals/utils'
import { classAndStyle, type Vue2Data } from './toVue3'

/** The vnode of a component in its parent's tree, on Vue 2. */
export interface Placeholder {
  /** `passedOn` is ours: the class and the style, once they have been taken. */
  data?: Vue2Data & { passedOn?: Data }
}

/**
 * Vue 2 would put `class` and `style` on the root element itself. On Vue 3 they are attrs, and the
 * component decides. Call before Vue 2 applies them. Returns whether the placeholder has either.
 */
export function takeClassAndStyle(placeholder: Placeholder | undefined): boolean {
  const data = placeholder?.data
  if (!data) return false
  if (data.class === undefined && data.style === undefined && !data.staticClass && !data.staticStyle)
    return !!data.passedOn
  const passedOn = classAndStyle(data)
  const taken = { class: undefined, staticClass: undefined, style: undefined, staticStyle: undefined }
  placeholder.data = { ...data, ...taken, passedOn }
  return true
}
