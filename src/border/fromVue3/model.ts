// The forms of Vue 2's `v-model` that do not reach a Vue 3 component as `modelValue` by themselves.
import { addListener, modelModifiersOf } from '../../dialects'
import type { Data } from '../../internals/utils'
import type { Vue2Instance, Vue2VNode } from '../../hosts'

type Model = NonNullable<Vue2VNode['data']>['model']

/** The `v-model` on `vm`, or on a wrapper around it, if its `value` is among the attrs of `vm`. */
function modelInAttrsOf(vm: Vue2Instance | undefined): Model {
  const placeholder = vm?.$vnode
  if (!placeholder || !('value' in vm.$attrs)) return undefined
  return placeholder.data!.model ?? modelInAttrsOf(placeholder.context)
}

/** Vue 2 spells a model as `value` and `input`. That is also how a wrapper passes its own model on. */
function translateValueAndInput({ context, componentOptions }: Vue2VNode, props: Data): Model {
  const declared = componentOptions!.Ctor.options.props as Data
  const passedOn = Object.is(props.value, context?.$attrs?.value) ? modelInAttrsOf(context) : undefined
  // A checkbox may have both props, and another component may have `value` as its model.
  const prop = 'modelValue' in declared ? 'modelValue' : 'value'
  if ('value' in declared ? !passedOn : prop === 'value') return undefined

  const { value, onInput } = props
  delete props.value
  delete props.onInput
  props[prop] = value
  addListener(props, `onUpdate:${prop}`, onInput)
  return passedOn
}

/** Completes `props`, which are those of the component that `placeholder` stands for. */
export function translateModel(placeholder: Vue2VNode, props: Data): Data {
  const hasValueAndInput = 'value' in props && props.onInput && !('modelValue' in props)
  const model = hasValueAndInput ? translateValueAndInput(placeholder, props) : placeholder.data!.model
  const modifiers = model && modelModifiersOf(model.callback)
  if (modifiers) props.modelModifiers ??= modifiers
  return props
}
