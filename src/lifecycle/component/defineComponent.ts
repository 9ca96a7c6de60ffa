import type * as vue from 'vue-demi'
import { checkObject } from '../../internals/arguments'
import { isConstructor, isVaporComponent, optionsOfClass, type Definition } from '../../internals/definition'
import { isFunction } from '../../internals/utils'
import { completeDefinition } from '../../light'
import { withLockstep } from './withLockstep'

type DefineFromSetup = <Props extends object = object>(
  setup: (props: Props, context: vue.SetupContext) => unknown,
  options?: { name?: string; props?: (keyof Props)[] | object; [option: string]: unknown },
) => vue.DefineComponent<Props>

/**
 * Vue's types accept a setup function since 3.3, which is also the release that added `defineSlots`. Earlier types
 * would treat the function as an options object.
 */
type DefineComponent = 'defineSlots' extends keyof typeof vue
  ? typeof vue.defineComponent & DefineFromSetup
  : DefineFromSetup & typeof vue.defineComponent

/**
 * Vue's `defineComponent`, for a component that follows Vue 3's lifecycle on both majors and takes either spelling of
 * the teardown hooks. With the prop `modelValue`, it takes `v-model` on 2.7 too.
 *
 * @example
 * export default defineComponent({ beforeUnmount() { clearInterval(this.timer) } })
 */
export const defineComponent = ((given: object, options?: object): object => {
  const definition = optionsOfClass(given)
  const isSetup = isFunction(definition) && !isConstructor(definition) && !isVaporComponent(definition)
  // `list.map(defineComponent)` passes a second argument too, so only a setup function's is checked.
  if (isSetup) checkObject(options ?? {}, 'options')
  const wrapped = withLockstep(
    isSetup ? { name: definition.name, ...options, setup: definition } : definition,
  )
  if (wrapped !== definition) completeDefinition(wrapped as Definition)
  return wrapped
}) as DefineComponent
