// `vue-lockstep/vue2`: real Vue 2.7 beside Vue 3, in an app of either major. docs/architecture.md has the map.
import * as vue from 'vue-demi'
import { checkObject } from '../../internals/arguments'
import { checkNative } from '../native'
import { checkVue2Component, checkVue3Component } from './arguments'
import * as automatic from './automatic'
import type { Vue2Constructor, Vue2Instance } from './types'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

export type { Vue2Constructor, Vue2Instance }

// Each function is picked by a comparison of its own, so that a bundle has only those that the app imports.
const findVue2 = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.findVue2 : vue3.findVue2))()
const crossFromVue2 = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.fromVue2 : vue3.fromVue2))()
const crossFromVue3 = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.fromVue3 : vue3.fromVue3))()
const share = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.shareVue2 : vue3.shareVue2))()

/**
 * The copy of Vue 2 that the packages in `vue2.packages` get. In a 2.7 app it is the app's own.
 *
 * @example
 * Vue.use(ElementUI)
 */
export const Vue: Vue2Constructor = /* @__PURE__ */ findVue2() as Vue2Constructor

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
  checkVue2Component(component)
  return crossFromVue2(component, checkNative(options, 'fromVue2')) as Component
}

/**
 * Makes a component of Vue 3 usable in Vue 2's templates and render functions. Outside any component of Vue 3, it gets
 * the plugins and registrations of the app that `shareVue2` was given.
 *
 * @example
 * this.$msgbox({ message: this.$createElement(fromVue3(Note)) })
 */
export function fromVue3<Component extends object>(component: Component): Component
export function fromVue3(component: object, ...rest: unknown[]): object {
  checkVue3Component(component, rest)
  return crossFromVue3(component)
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
  return share(app as never, rootOptions) as Vue2Instance
}

/** Not public: the modules that the bundler plugin gives to the files of a Vue 3 app get the one border through this. */
export const __automatic: unknown = automatic
