import { parseStyle } from '../shared/classAndStyle'
import { camelize, capitalize, hyphenate } from '../shared/names'
import { isArray, isString, type Data } from '../shared/values'

export interface StyledElement extends HTMLElement {
  /** Under `v-show`: whether it is hidden, and the `display` that it has when it is not. */
  _show?: { isHidden: boolean; display: string }
  /** The declarations that `v-bind()` in a style block has put here. */
  _cssVariables?: string
}

export function patchStyle(el: StyledElement, old: unknown, value: unknown): void {
  const { style } = el
  let setsDisplay = false
  if (isString(value)) {
    if (value !== old) style.cssText = el._cssVariables ? `${value};${el._cssVariables}` : value
    setsDisplay = value !== old && /(^|;)\s*display\s*:/.test(value)
  } else if (value) {
    const declarations = value as Data
    for (const name in isString(old) ? parseStyle(old) : (old as Data)) {
      if (declarations[name] == null) setDeclaration(style, name, '')
    }
    for (const name in declarations) setDeclaration(style, name, declarations[name])
    setsDisplay = 'display' in declarations
  } else if (old) {
    el.removeAttribute('style')
  }

  if (el._show) {
    el._show.display = setsDisplay ? style.display : ''
    if (el._show.isHidden) style.display = 'none'
  }
}

const IMPORTANT = /\s*!important$/

function setDeclaration(style: CSSStyleDeclaration, name: string, given: unknown): void {
  // Of a list, the last value that the browser knows stays.
  if (isArray(given)) return given.forEach((value) => setDeclaration(style, name, value))
  const value = (given ?? '') as string
  const isImportant = isString(value) && IMPORTANT.test(value)
  if (isImportant) {
    const property = name.startsWith('--') ? name : hyphenate(propertyFor(style, name))
    style.setProperty(property, value.replace(IMPORTANT, ''), 'important')
  } else if (name.startsWith('--')) {
    style.setProperty(name, value)
  } else {
    ;(style as unknown as Data)[propertyFor(style, name)] = value
  }
}

const properties = /* @__PURE__ */ new Map<string, string>()

/** The browser's own name for a property, which may have a vendor's prefix. */
function propertyFor(style: CSSStyleDeclaration, name: string): string {
  let property = properties.get(name)
  if (!property) {
    const plain = camelize(name)
    const candidates = [plain, ...['Webkit', 'Moz', 'ms'].map((prefix) => prefix + capitalize(plain))]
    properties.set(name, (property = candidates.find((candidate) => candidate in style) ?? name))
  }
  return property
}
