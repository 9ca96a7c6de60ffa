// Attributes and content as Vue 3's server renderer writes them.
import {
  escapeHtml,
  includeBooleanAttr,
  isBooleanAttr,
  isOn,
  isRenderableAttrValue,
  isReservedProp,
  isSSRSafeAttrName,
  isString,
  isSVGTag,
  normalizeClass,
  normalizeStyle,
  propsToAttrMap,
  stringifyStyle,
} from '@vue/shared'
import type { Data } from '../../internals/utils'

export const styleText = (style: unknown): string =>
  isString(style) ? style : stringifyStyle(normalizeStyle(style))

function attributeText(key: string, value: unknown, tag: string): string {
  if (key === 'className' && value == null) return ''
  if (key === 'class' || key === 'className') return ` class="${escapeHtml(normalizeClass(value))}"`
  if (key === 'style') return ` style="${escapeHtml(styleText(value))}"`
  if (!isRenderableAttrValue(value)) return ''
  const name = tag.includes('-') || isSVGTag(tag) ? key : (propsToAttrMap[key] ?? key.toLowerCase())
  if (isBooleanAttr(name) || (name === 'hidden' && !isString(value)))
    return includeBooleanAttr(value) ? ` ${name}` : ''
  // A name cannot be escaped, and an unsafe one would let its text out of the attribute.
  if (!isSSRSafeAttrName(name)) return ''
  return value === '' ? ` ${name}` : ` ${name}="${escapeHtml(value)}"`
}

export function attributesText(props: Data, tag: string): string {
  const isContent = (key: string): boolean =>
    key === 'innerHTML' || key === 'textContent' || (key === 'value' && tag === 'textarea')
  return Object.keys(props)
    .filter((key) => !isReservedProp(key) && !isOn(key) && !isContent(key) && key[0] !== '.')
    .map((key) => attributeText(key.replace(/^\^/, ''), props[key], tag))
    .join('')
}

/** The HTML of a prop that takes the place of the children, if there is one. */
export function contentFromProps({ innerHTML, textContent, value }: Data, tag: string): string | undefined {
  if (innerHTML != null) return String(innerHTML)
  const text = textContent ?? (tag === 'textarea' ? value : undefined)
  return text == null ? undefined : escapeHtml(text)
}
