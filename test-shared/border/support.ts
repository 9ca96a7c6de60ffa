// Components of either major, for an app of the suite's own.
import { createRequire } from 'node:module'
import { compile as compileTemplate } from '@vue/compiler-dom'
import { describe, onTestFinished } from 'vitest'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import * as vue3 from 'vue-lockstep/vue'
import { fromVue2, fromVue3, shareVue2, Vue as vue2 } from 'vue-lockstep/vue2'
import { markSlots, withTransforms } from '../../src/bundlers/templates'
import { compile, htmlOf } from '../render/support'
import { h, isVue2, mountRoot } from '../support'

export { createLog, fail, isDev, isVue2, settle, warnings } from '../support'
export { fromVue2, fromVue3, vue2, vue3 }

const { compileToFunctions } = createRequire(import.meta.url)('vue-template-compiler/build.js')

const majors = new WeakMap()

/** `component` for a template of `major`. */
export function crossed(component, major) {
  if ((majors.get(component) ?? major) === major) return component
  return major === 2 ? fromVue3(component) : fromVue2(component)
}

/** Says which major `component` is written for. */
export const writtenFor = (major, component) => (majors.set(component, major), component)

/** A component of `major` with the template `source`. Those that it registers cross the border where they must. */
export function component(major, source, { components = {}, ...options } = {}) {
  const registered = Object.entries(components).map(([name, each]) => [name, crossed(each, major)])
  const compiled = major === 2 ? compileToFunctions(source) : { render: compile(source) }
  return writtenFor(major, { ...options, ...compiled, components: Object.fromEntries(registered) })
}

export const old = (source, options) => component(2, source, options)
export const moved = (source, options) => component(3, source, options)

/** The same, as the export of a file in `vue3.files`. */
export const file = (source, options) => vue3.markAsVue3(moved(source, options))

/** The same, compiled as the bundler plugin has it compiled. */
export function built(source, options, pluginOptions) {
  const compilerOptions = { prefixIdentifiers: true, hoistStatic: true, cacheHandlers: true }
  const { code } = compileTemplate(source, withTransforms(compilerOptions, pluginOptions))
  return Object.assign(moved('<i />', options), {
    render: new Function('Vue', markSlots(code) ?? code)(vue3),
  })
}

/** Registers these on Vue 2 for one test. Returns the options that mount an app which has them. */
export function withGlobals({ components = {}, directives = {}, properties = {}, mixin }) {
  const { options } = vue2
  if (mixin) vue2.mixin(mixin)
  for (const [name, each] of Object.entries(components)) vue2.component(name, each)
  for (const [name, each] of Object.entries(directives)) vue2.directive(name, each)
  Object.assign(vue2.prototype, properties)
  onTestFinished(() => {
    if (mixin) vue2.options = options
    for (const name in components) delete vue2.options.components[name]
    for (const name in directives) delete vue2.options.directives[name]
    for (const name in properties) delete vue2.prototype[name]
  })
  return { more: isVue2 ? [] : [(app) => shareVue2(app)] }
}

/** A component of each major in one of the other. */
export const CROSSINGS = [
  { outer: 2, inner: 3 },
  { outer: 3, inner: 2 },
]

/** Runs `define` with a function that mounts a page of either major: without plugins, and with them. */
export function withAndWithoutPlugins(define) {
  describe.each([
    ['alone', []],
    ['with the plugin and Vue3Timing', [LockstepPlugin, Vue3Timing]],
  ])('%s', (_, use) => {
    define((page, { more = [], ...options } = {}) => {
      const Page = crossed(page, isVue2 ? 2 : 3)
      const app = mountRoot(
        { render: () => h('main', null, [h(Page, { ref: 'page' })]) },
        { use: [...use, ...more], catchErrors: true, ...options },
      )
      const main = app.el.firstChild
      return {
        ...app,
        vm: app.vm.$refs.page,
        html: () => htmlOf(main),
        find: (selector) => main.querySelector(selector),
      }
    })
  })
}
