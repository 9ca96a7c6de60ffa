import { MODEL, propNamesIn } from '../../dialects'
import { chainOf, type Definition } from '../../internals/definition'
import { isFunction } from '../../internals/utils'

/** Whether the component is written for Vue 2's `v-model`. */
export const hasOwnModel = (definition: Definition): boolean =>
  chainOf(definition).some((options) => options.model || propNamesIn(options).includes('value'))

/** Lets `v-model` in a template reach the prop `modelValue`. */
export function completeDefinition(definition: Definition): void {
  if (!isFunction(definition) && propNamesIn(definition).includes('modelValue') && !hasOwnModel(definition))
    definition.model = MODEL
}
