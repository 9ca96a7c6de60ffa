import { isFunction, type Data, type Handler } from '../shared/values'

/** A component's options. A functional component is read through the same type. */
export interface ComponentOptions extends Data {
  name?: string
  props?: string[] | Data
  emits?: string[] | Data
  inheritAttrs?: boolean
  setup?: Handler
  render?: Handler
  extends?: ComponentOptions
  mixins?: ComponentOptions[]
  components?: Data
  directives?: Data
  // The rest come from the compiler of `.vue` files.
  __name?: string
  __scopeId?: string
  __cssModules?: Data
}

export const nameOf = (type: ComponentOptions): string | undefined =>
  ((isFunction(type) && (type as Data).displayName) || type.name || type.__name) as string | undefined
