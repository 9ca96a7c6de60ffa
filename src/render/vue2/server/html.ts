// Text and attributes as Vue 3's server renderer writes them.
import { isOn } from '../dom/attributes'
import { normalizeClass, normalizeStyle } from '../shared/classAndStyle'
import { hyphenate, isListenerKey, isReservedProp } from '../shared/names'
import { isString, type Data } from '../shared/values'

const ENTITIES: Record<string, string> = {
  '"': '&quot;',
  '&': '&amp;',
  "'": '&#39;',
  '<': '&lt;',
  '>': '&gt;',
}

export const escapeHtml = (value: unknown): string =>
  String(value).replace(/["&'<>]/g, (character) => ENTITIES[character])

/** Drops whatever would end the comment. Dropping one such sequence may form another. */
export function escapeComment(text: string): string {
  const safe = text.replace(/^-?>|<!--|--!?>|<!-$/g, '')
  return safe === text ? text : escapeComment(safe)
}

export const isVoidTag = (tag: string): boolean =>
  /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/.test(tag)

const BOOLEAN_ATTRIBUTES =
  /^(allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|formnovalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|novalidate|open|readonly|required|reversed|scoped|seamless|selected)$/

const ATTRIBUTE_NAMES: Record<string, string> = {
  acceptCharset: 'accept-charset',
  htmlFor: 'for',
  httpEquiv: 'http-equiv',
}

export function styleText(given: unknown): string {
  const style = normalizeStyle(given) ?? ''
  if (isString(style)) return style
  return Object.entries(style)
    .filter(([, value]) => isString(value) || typeof value === 'number')
    .map(([name, value]) => `${name.startsWith('--') ? name : hyphenate(name)}:${value};`)
    .join('')
}

function attributeText(key: string, value: unknown, keepsCase: boolean): string {
  if (key === 'class' || key === 'className') return ` class="${escapeHtml(normalizeClass(value))}"`
  if (key === 'style') return ` style="${escapeHtml(styleText(value))}"`
  if (!['string', 'number', 'boolean'].includes(typeof value)) return ''
  const name = keepsCase ? key : (ATTRIBUTE_NAMES[key] ?? key.toLowerCase())
  // A name cannot be escaped, and one such as these would let its text out of the attribute.
  if (!name || /[>/="'\s]/.test(name)) return ''
  if (BOOLEAN_ATTRIBUTES.test(name)) return isOn(value) ? ` ${name}` : ''
  return value === '' ? ` ${name}` : ` ${name}="${escapeHtml(value)}"`
}

export function attributesText(props: Data, tag: string, isSvg: boolean): string {
  const isContent = (key: string): boolean =>
    key === 'innerHTML' || key === 'textContent' || (key === 'value' && tag === 'textarea')
  return Object.keys(props)
    .filter((key) => !isReservedProp(key) && !isListenerKey(key) && !isContent(key) && key[0] !== '.')
    .map((key) => attributeText(key.replace(/^\^/, ''), props[key], isSvg || tag.includes('-')))
    .join('')
}

/** The HTML of a prop that takes the place of the children, if there is one. */
export function contentFromProps({ innerHTML, textContent, value }: Data, tag: string): string | undefined {
  if (innerHTML) return String(innerHTML)
  const text = textContent || (tag === 'textarea' && value)
  return text ? escapeHtml(text) : undefined
}
