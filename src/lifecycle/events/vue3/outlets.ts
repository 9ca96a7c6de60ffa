// Some components of Vue 3 only stand in for another, where Vue 2 had no instance at all.
// A hook listener on one is meant for the component that it shows.
import type { Instance } from '../../../internals/vue3'
import { PHASES } from '../../../internals/phases'

/** On Vue 2 an async component is a function. Vue 3's wrapper hands all its props to what it loads. */
export const isAsyncWrapper = (instance: Instance): boolean => !!instance.type.__asyncLoader

/** What `fromVue2` and `fromHost` return. It hands its listeners to a component of Vue 2, which fires `hook:` events itself. */
export const showsVue2Component = ({ type }: Instance): boolean =>
  !!(type.isBorder || type.__vue2 || type.__hostComponent)

const OUTLET_OPTIONS = ['name', 'props', 'setup', 'inheritAttrs', 'compatConfig']

/**
 * An outlet, such as a router's view, is a functional component on Vue 2. On Vue 3 it needs an instance, but still has
 * no state, template or hook, and passes its attributes on by hand. Its `compatConfig` says that it is for Vue 3 alone.
 */
export function isOutlet(instance: Instance): boolean {
  const { type } = instance
  return (
    type.inheritAttrs === false &&
    (type.compatConfig as { MODE?: unknown } | undefined)?.MODE === 3 &&
    Object.keys(type).every((option) => OUTLET_OPTIONS.includes(option)) &&
    PHASES.every(({ code }) => !instance[code]?.length)
  )
}
