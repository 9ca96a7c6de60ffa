import type { Instance } from '../component/instance'
import { isListenerKey, isModelListenerKey } from '../shared/names'
import { isFunction, isString } from '../shared/values'
import { patchAttribute } from './attributes'
import { patchClass } from './class'
import { patchListener } from './events'
import { SVG } from './namespaces'
import { patchProperty } from './properties'
import { patchStyle } from './style'

/** Brings one prop of an element from `old` to `value`. */
export function patchProp(
  el: Element,
  key: string,
  old: unknown,
  value: unknown,
  parent: Instance | null,
): void {
  if (key === 'class') return patchClass(el, value as string | null)
  if (key === 'style') return patchStyle(el as HTMLElement, old, value)
  if (isListenerKey(key)) {
    if (!isModelListenerKey(key)) patchListener(el, key, value, parent)
    return
  }

  // `.prop` and `.attr` in a template become these prefixes.
  const name = key[0] === '.' || key[0] === '^' ? key.slice(1) : key
  if (key[0] === '.' || (key[0] !== '^' && isProperty(el, key, value))) {
    patchProperty(el, name, value)
    // These three also get the attribute, to which a form resets.
    const isFormState = name === 'value' || name === 'checked' || name === 'selected'
    if (isFormState && !el.tagName.includes('-')) patchAttribute(el, name, value, name !== 'value')
  } else {
    if (name === 'true-value') Object.assign(el, { _trueValue: value })
    if (name === 'false-value') Object.assign(el, { _falseValue: value })
    patchAttribute(el, name, value)
  }
}

/** Properties that are read-only, or that would mangle what the attribute takes: on these tags, or on all. */
const ATTRIBUTE_ONLY = /* @__PURE__ */ new Map<string, string[] | 'all'>([
  ['spellcheck', 'all'],
  ['draggable', 'all'],
  ['translate', 'all'],
  ['autocorrect', 'all'],
  ['form', 'all'],
  ['sandbox', ['IFRAME']],
  ['list', ['INPUT']],
  ['type', ['TEXTAREA']],
  ['width', ['IMG', 'VIDEO', 'CANVAS', 'SOURCE']],
  ['height', ['IMG', 'VIDEO', 'CANVAS', 'SOURCE']],
])

function isProperty(el: Element, key: string, value: unknown): boolean {
  if (!(key in el)) return false
  const isInlineHandler = key.startsWith('on')
  if (el.namespaceURI === SVG) {
    return key === 'innerHTML' || key === 'textContent' || (isInlineHandler && isFunction(value))
  }
  const tags = ATTRIBUTE_ONLY.get(key)
  if (tags === 'all' || tags?.includes(el.tagName)) return false
  return !(isInlineHandler && isString(value))
}
