import { isFunction } from '../shared/values'
import type { ComponentOptions } from './types'

/** Returns the options as they are. A function is taken for `setup`. */
export const defineComponent = (definition: object, options?: object): ComponentOptions =>
  (isFunction(definition)
    ? { name: definition.name, ...options, setup: definition }
    : definition) as ComponentOptions
