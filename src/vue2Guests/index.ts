// `vue-lockstep/vue2`: components of Vue 2 in a Vue 3 app, on real Vue 2.7. docs/architecture.md has the map.
import * as vue from 'vue-demi'
import { check, checkDefinition, checkObject, checkOptions } from '../internals/arguments'
import type { Vue2Constructor, Vue2Instance } from './types'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

export type { Vue2Constructor, Vue2Instance }

const adapter = /* @__PURE__ */ (() => (vue.version < '3' ? vue2 : vue3))()

/**
 * The copy of Vue 2 that the packages in `vue2.packages` get. In a 2.7 app it is the app's own.
 *
 * @example
 * Vue.use(ElementUI)
 */
export const Vue: Vue2Constructor = /* @__PURE__ */ adapter.findVue2()

/**
 * Makes a component of Vue 2 usable in Vue 3's templates. `native` lists the events that Vue 2 code would have
 * written with `.native`.
 *
 * @example
 * const Input = fromVue2(ElInput, { native: ['keyup'] })
 */
export function fromVue2<Component extends object>(
  component: Component,
  options: { native?: string[] } = {},
): Component {
  checkDefinition(
    component,
    'component',
    'a component that is written for Vue 2: its options, or a constructor',
  )
  checkOptions(options, 'fromVue2', ['native'])
  const { native = [] } = options
  const isList = Array.isArray(native) && native.every((event) => typeof event === 'string')
  check(isList, 'native', "a list of events, such as ['click']")
  return adapter.fromVue2(component, native) as Component
}

/**
 * Gives `app` the global components, directives and `$` properties of Vue 2. `rootOptions` are what `new Vue()`
 * would have got. Returns that root, which is destroyed when the app is unmounted.
 *
 * @example
 * shareVue2(app, { vuetify: new Vuetify() })
 */
export function shareVue2(app: object, rootOptions: object = {}): Vue2Instance {
  checkObject(rootOptions, 'rootOptions', 'an object, as for new Vue()')
  return adapter.shareVue2(app as never, rootOptions)
}
