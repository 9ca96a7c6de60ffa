import { isDev } from '../../../internals/dev'
import { warn } from '../errors/warn'
import type { Data } from '../shared/values'
import { isOn } from './attributes'

export function patchProperty(el: Element, name: string, given: unknown): void {
  const properties = el as unknown as Data
  if (name === 'innerHTML' || name === 'textContent') {
    if (given != null) properties[name] = given
    return
  }
  if (name === 'value' && el.tagName !== 'PROGRESS' && !el.tagName.includes('-')) {
    return patchValue(el as HTMLInputElement, given)
  }

  // An empty value becomes what is empty for the property's type, and leaves no attribute behind.
  const type = given == null || given === '' ? typeof properties[name] : undefined
  const isCleared = type === 'number' || (type === 'string' && given == null)
  const emptyValue = type === 'number' ? 0 : ''
  try {
    properties[name] = isCleared ? emptyValue : type === 'boolean' ? isOn(given) : given
  } catch (error) {
    if (isDev && !isCleared)
      warn(`Failed setting prop "${name}" on <${el.localName}>: value ${given} is invalid.`, error)
  }
  if (isCleared) el.removeAttribute(name)
}

/** `_value` keeps the value as it was given, for `v-model`. Packages read it under that name. */
function patchValue(el: HTMLInputElement & { _value?: unknown }, value: unknown): void {
  // An option without the attribute has its text as its value.
  const shown = el.tagName === 'OPTION' ? (el.getAttribute('value') ?? '') : el.value
  const text = value == null ? (el.type === 'checkbox' ? 'on' : '') : String(value)
  // Setting the same text would move the caret.
  if (shown !== text || !('_value' in el)) el.value = text
  if (value == null) el.removeAttribute('value')
  el._value = value
}
