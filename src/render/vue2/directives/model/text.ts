import { toNumberIfAny } from '../../shared/values'
import type { DirectiveBinding } from '../../vnode/directives'
import { connect, type Control, type ModelDirective } from './shared'

/** Packages read and set `composing`. It is true while an input method is putting a character together. */
type TextControl = Control<HTMLInputElement & { composing?: boolean }>

function read(el: TextControl, { trim, number }: DirectiveBinding['modifiers']): unknown {
  const text = trim ? el.value.trim() : el.value
  return number || el.type === 'number' ? toNumberIfAny(text) : text
}

function listenForComposition(el: TextControl): void {
  function end(): void {
    if (!el.composing) return
    el.composing = false
    el.dispatchEvent(new Event('input'))
  }
  el.addEventListener('compositionstart', () => (el.composing = true))
  el.addEventListener('compositionend', end)
  // Some browsers end a composition with this alone, when the focus moves.
  el.addEventListener('change', end)
}

/** Whether to leave what the user is typing as it is, though it is not the model's text. */
function isBeingTyped(el: TextControl, { value, oldValue, modifiers }: DirectiveBinding): boolean {
  const hasFocus = (el.getRootNode() as Document).activeElement === el && el.type !== 'range'
  return (
    hasFocus &&
    (!!(modifiers.lazy && value === oldValue) || !!(modifiers.trim && el.value.trim() === (value ?? '')))
  )
}

export const vModelText: ModelDirective<TextControl> = {
  created(el, { modifiers }, vnode) {
    connect(el, vnode)
    el.addEventListener(
      modifiers.lazy ? 'change' : 'input',
      () => el.composing || el._assign(read(el, modifiers)),
    )
    if (modifiers.trim || modifiers.number || vnode.props?.type === 'number') {
      el.addEventListener('change', () => (el.value = String(read(el, modifiers))))
    }
    if (!modifiers.lazy) listenForComposition(el)
  },

  // By now `min` and `max` are set, which limit the value of a range.
  mounted(el, { value }) {
    el.value = (value ?? '') as string
  },

  beforeUpdate(el, binding, vnode) {
    connect(el, vnode)
    // `1.0` is the number 1, and stays. A leading zero does not.
    const isNumeric = (binding.modifiers.number || el.type === 'number') && !/^0\d/.test(el.value)
    const shown = isNumeric ? toNumberIfAny(el.value) : el.value
    const value = binding.value ?? ''
    if (shown !== value && !el.composing && !isBeingTyped(el, binding)) el.value = value as string
  },

  getSSRProps: ({ value }) => ({ value }),
}
