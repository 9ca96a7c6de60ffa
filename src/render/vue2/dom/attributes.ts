import { SVG, XLINK } from './namespaces'

/** Boolean attributes that have no property of the same spelling. */
const BOOLEAN_WITHOUT_PROPERTY =
  /^(itemscope|allowfullscreen|formnovalidate|ismap|nomodule|novalidate|readonly)$/

/** As in `<input disabled>`, an empty string is true. */
export const isOn = (value: unknown): boolean => !!value || value === ''

export function patchAttribute(
  el: Element,
  name: string,
  value: unknown,
  isBoolean = BOOLEAN_WITHOUT_PROPERTY.test(name),
): void {
  if (name.startsWith('xlink:') && el.namespaceURI === SVG) {
    if (value == null) el.removeAttributeNS(XLINK, name.slice('xlink:'.length))
    else el.setAttributeNS(XLINK, name, value as string)
  } else if (value == null || (isBoolean && !isOn(value))) {
    el.removeAttribute(name)
  } else {
    el.setAttribute(name, isBoolean ? '' : typeof value === 'symbol' ? String(value) : (value as string))
  }
}
