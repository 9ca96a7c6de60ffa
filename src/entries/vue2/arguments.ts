// A component of the wrong major fails deep inside Vue, so what shows that is warned of here.
import { checkDefinition } from '../../internals/arguments'
import { FROM_VUE2 } from '../../internals/claims'
import { isDev, warn } from '../../internals/dev'
import { isFunction, type Data } from '../../internals/utils'

function checkComponent(component: unknown, accepted: string): asserts component is Data {
  checkDefinition(component, 'component', accepted)
  if (isDev && Object.keys(component as Data).includes('default'))
    warn('component is a module. Pass its default export.')
}

export function checkVue2Component(component: unknown): void {
  checkComponent(component, 'a component that is written for Vue 2: its options, a constructor or a loader')
  // Vue 3's compiler gives a render function at least two parameters.
  if (isDev && isFunction(component.render) && component.render.length > 1 && !component.functional)
    warn('fromVue2 was given a component that is compiled for Vue 3. Use fromVue3 for it.')
}

/** `rest` has the arguments after the first. */
export function checkVue3Component(component: unknown, rest: unknown[]): void {
  checkComponent(component, 'a component that is written for Vue 3: its options, or a function')
  if (!isDev) return
  const isOfVue2 = component.staticRenderFns || ('cid' in component && !component.__vccOpts)
  if (isOfVue2 && !(FROM_VUE2 in component))
    warn('fromVue3 was given a component of Vue 2. Use fromVue2 for it.')
  if (typeof rest[0] === 'object')
    warn('fromVue3 takes one argument. Give the app to shareVue2, or on Vue 2.7 use toHost(component, app).')
}
