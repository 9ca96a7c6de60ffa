// `setValue` on a form control. Test Utils 1 fires only some of the events that a browser does.
import * as vue from 'vue-demi'
import { check } from '../../../internals/arguments'

function select(option: HTMLOptionElement): Element | null {
  if (option.selected) return null
  option.selected = true
  return option.closest('select')
}

function setChecked(input: HTMLInputElement, isChecked: boolean): Element | null {
  if (input.checked === isChecked || (input.type === 'radio' && !isChecked)) return null
  input.checked = isChecked
  return input
}

/** Returns the element that fires the events, or nothing if there was no change to make. */
function write(control: Element, value: unknown): Element | null {
  if (control.matches('option')) return select(control as HTMLOptionElement)
  if (control.matches('[type=checkbox], [type=radio]'))
    return setChecked(control as HTMLInputElement, value === undefined || !!value)
  if (control.matches('select') && Array.isArray(value))
    control.querySelectorAll('option').forEach((option) => (option.selected = value.includes(option.value)))
  else Object.assign(control, { value })
  return control
}

export const isControl = (element: Element): boolean => !!element.matches?.('input, textarea, select, option')

export function setControl(control: Element, value: unknown): Promise<void> {
  check(isControl(control), 'the element of setValue()', 'an input, a textarea, a select or an option')
  const changed = write(control, value)
  if (changed && !changed.hasAttribute('disabled'))
    for (const type of ['input', 'change']) changed.dispatchEvent(new Event(type, { bubbles: true }))
  return vue.nextTick()
}
