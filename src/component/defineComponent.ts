import type { defineComponent as vueDefineComponent, SetupContext } from 'vue-demi'
import { isConstructor } from '../internals/definition'
import { isFunction } from '../internals/utils'
import { withLockstep } from './withLockstep'

/** The form that 2.7's types lack. On Vue 3, Vue's own overloads match first. */
type DefineFromSetup = <Props>(
  setup: (props: Props, context: SetupContext) => unknown,
  options?: object,
) => ReturnType<typeof vueDefineComponent>

/**
 * Vue's `defineComponent`, for a component that follows Vue 3's lifecycle on both
 * majors and takes either spelling of the teardown hooks.
 */
export const defineComponent = ((definition: object, options?: object): object => {
  const isSetup = isFunction(definition) && !isConstructor(definition)
  return withLockstep(isSetup ? { name: definition.name, ...options, setup: definition } : definition)
}) as typeof vueDefineComponent & DefineFromSetup
