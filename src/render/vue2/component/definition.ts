import { PHASES } from '../../../phases'
import type { AppContext } from '../app/context'
import { hostVue } from '../host/vue'
import { mergeOptions } from '../options/merge'
import { isFunction, type Data } from '../shared/values'
import { normalizeEmits } from './emit'
import { normalizePropSpecs, type PropSpec } from './propSpecs'
import type { ComponentOptions } from './types'

/** What is worked out once for a component in an app: at its first instance, when compilers have finished with it. */
export interface Definition {
  /** With `extends`, `mixins` and the app's mixins merged in. */
  options: ComponentOptions
  /** The prototype of each instance's `$options`. */
  sharedOptions: Data
  props: Map<string, PropSpec>
  emits: Data | undefined
}

export function definitionOf(type: ComponentOptions, context: AppContext): Definition {
  let definition = context.definitions.get(type)
  if (!definition) context.definitions.set(type, (definition = createDefinition(type, context)))
  return definition
}

function createDefinition(type: ComponentOptions, { mixins, config }: AppContext): Definition {
  const options = isFunction(type)
    ? (type as ComponentOptions)
    : mergeOptions([...mixins, type], config.optionMergeStrategies)
  // The host takes these for merged options of its own, in which the order of hooks has been settled.
  const sharedOptions: Data = { ...options, _base: hostVue(), lockstep: 'native' }
  // Code for both majors may tell Vue 2 by the host's `$root`, and then counts on these.
  for (const registry of ['components', 'directives']) sharedOptions[registry] ??= {}
  for (const { vue2Name } of PHASES) sharedOptions[vue2Name] = undefined
  return {
    options,
    sharedOptions,
    props: normalizePropSpecs(options.props),
    emits: normalizeEmits(options.emits),
  }
}
