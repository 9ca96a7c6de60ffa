import { isSet, looksEqual, toNumberIfAny } from '../../shared/values'
import type { DirectiveBinding } from '../../vnode/directives'
import { connect, holds, isCollection, valueOf, type Control, type ModelDirective } from './shared'

type Select = Control<HTMLSelectElement & { _modelValue?: unknown }>

function showSelected(el: Select, { value: model }: DirectiveBinding): void {
  const options = Array.from(el.options)
  el._modelValue = model
  if (!el.multiple) {
    const index = options.findIndex((option) => looksEqual(valueOf(option), model))
    if (el.selectedIndex !== index) el.selectedIndex = index
  } else if (isCollection(model)) {
    for (const option of options) option.selected = holds(model, valueOf(option))
  }
}

export const vModelSelect: ModelDirective<Select> = {
  deep: true,
  created(el, { modifiers }, vnode) {
    connect(el, vnode)
    el.addEventListener('change', () => {
      const chosen = Array.from(el.options)
        .filter((option) => option.selected)
        .map(valueOf)
      const values = modifiers.number ? chosen.map(toNumberIfAny) : chosen
      if (el.multiple) el._assign(isSet(el._modelValue) ? new Set(values) : values)
      else el._assign(values[0])
    })
  },
  // By now the options are there.
  mounted: showSelected,
  beforeUpdate: (el, _binding, vnode) => connect(el, vnode),
  updated: showSelected,
}
