// Components of either major, for an app of the suite's own.
import { createRequire } from 'node:module'
import { describe } from 'vitest'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import * as vue3 from 'vue-lockstep/vue'
import { fromVue2, fromVue3, Vue as vue2 } from 'vue-lockstep/vue2'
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
    define((page, options) => {
      const Page = crossed(page, isVue2 ? 2 : 3)
      const app = mountRoot(
        { render: () => h('main', null, [h(Page, { ref: 'page' })]) },
        { use, catchErrors: true, ...options },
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
