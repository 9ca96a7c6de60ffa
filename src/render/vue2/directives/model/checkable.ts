import { isArray, looksEqual } from '../../shared/values'
import type { DirectiveBinding } from '../../vnode/directives'
import type { VNode } from '../../vnode/vnode'
import { connect, holds, isCollection, valueOf, type Control, type ModelDirective } from './shared'

type Checkbox = Control<HTMLInputElement & { _modelValue?: unknown }>

function valueFor(el: Checkbox, isChecked: boolean): unknown {
  const field = isChecked ? '_trueValue' : '_falseValue'
  return field in el ? el[field] : isChecked
}

function assignToggled(el: Checkbox): void {
  const { _modelValue: model, checked } = el
  const value = valueOf(el)
  if (!isCollection(model)) return el._assign(valueFor(el, checked))
  if (isArray(model)) {
    const index = model.findIndex((item) => looksEqual(item, value))
    if (checked && index === -1) el._assign([...model, value])
    if (!checked && index !== -1) el._assign(model.filter((_, position) => position !== index))
  } else {
    const copy = new Set(model)
    if (checked) copy.add(value)
    else copy.delete(value)
    el._assign(copy)
  }
}

function showChecked(el: Checkbox, { value, oldValue }: DirectiveBinding, { props }: VNode): void {
  el._modelValue = value
  if (isCollection(value)) el.checked = holds(value, props?.value)
  else if (value !== oldValue) el.checked = looksEqual(value, valueFor(el, true))
}

export const vModelCheckbox: ModelDirective<Checkbox> = {
  deep: true,
  created(el, _binding, vnode) {
    connect(el, vnode)
    el.addEventListener('change', () => assignToggled(el))
  },
  // By now `true-value` is set.
  mounted: showChecked,
  beforeUpdate(el, binding, vnode) {
    connect(el, vnode)
    showChecked(el, binding, vnode)
  },
  getSSRProps({ value }, { props }) {
    const isChecked = isCollection(value) ? holds(value, props?.value) : value
    return isChecked ? { checked: true } : undefined
  },
}

export const vModelRadio: ModelDirective = {
  created(el, { value }, vnode) {
    el.checked = looksEqual(value, vnode.props?.value)
    connect(el, vnode)
    el.addEventListener('change', () => el._assign(valueOf(el)))
  },
  beforeUpdate(el, { value, oldValue }, vnode) {
    connect(el, vnode)
    if (value !== oldValue) el.checked = looksEqual(value, vnode.props?.value)
  },
  getSSRProps: ({ value }, { props }) => (looksEqual(props?.value, value) ? { checked: true } : undefined),
}
