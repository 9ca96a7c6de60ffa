// With the bundler option `vue3.files`, a file uses a component of the other major with no `toHost` or `fromHost`.
// The plugin marks what each file exports with its major, and each Vue wraps a component of the other as it meets one.
import { getCurrentInstance, markRaw, toRaw } from '@vue/runtime-core'
import { adoptMixins, fromVue2, isUnderTestUtils } from '../../../border'
import { adaptRouter, adaptRoutes, isRouter3, takesNext, type Guard, type Router3 } from '../../../dialects'
import { islandVmOf, type Vue3Instance } from '../../../hosts/vue3Types'
import type { Vue2Instance } from '../../../hosts/vue2Types'
import { isDev, warn } from '../../../internals/dev'
import { hide } from '../../../internals/hidden'
import { movedComponents } from '../../../internals/moved'
import { isFunction, isObject, memoize, type Data } from '../../../internals/utils'
import { noteHotReload } from '../../../hosts/onVue2/hotReload'
import { hostVue } from '../../../hosts/onVue2/hostVue'
import { resolveTypesWith } from '../../../hosts/onVue2/runtime/componentType'
import { fromHost, toHost } from './crossings'
import { acceptFromVue2, typeForVue3 } from './prepareHost'

/** Vue 2 passes `h` to a render function, and JSX reads it in other ways. Vue 3 passes nothing that can be called. */
function usesCreateElement(render: unknown): boolean {
  if (!isFunction(render) || render.length > 1) return false
  const code = String(render)
  const parameter = /^[^(=]*\(\s*([\w$]+)|^([\w$]+)\s*=>/.exec(code)?.slice(1).join('')
  const isCalled = parameter && RegExp(`[^.\\w$]${parameter.replace(/\$/g, '\\$')}\\(`).test(code)
  return !!isCalled || /arguments\[0\]|\$createElement/.test(code)
}

function hasOptionOfVue2({
  _compiled,
  staticRenderFns,
  functional,
  template,
  render,
  extends: base,
}: Data): boolean {
  if (_compiled || staticRenderFns || functional) return true
  return !render && (!!template || (isObject(base) && isForVue2(base as Data)))
}

/** A component from a package has no mark, and is known by what only Vue 2 has. */
function isForVue2(component: Data): boolean {
  if (isFunction(component)) return 'cid' in component
  if (component.__vueMajor || component.__vccOpts) return component.__vueMajor === 2 && !component.__vccOpts
  return hasOptionOfVue2(component) || usesCreateElement(component.render)
}

const typeForGuests = /* @__PURE__ */ memoize((component: Data): object => {
  if (isDev && component.__vueMajor === 3) movedComponents().add(component)
  return (isForVue2(component) ? fromHost(component) : typeForVue3(component)) as object
})

/** Test Utils 1 finds and stubs only what Vue 2 creates. So in a spec, each moved child is shown through Vue 2. */
function typeForTestUtils(component: Data): object | undefined {
  const author = getCurrentInstance() as Vue3Instance | null
  if (component.__vueMajor !== 3 || !author || !isUnderTestUtils(islandVmOf(author))) return undefined
  // A stub gets its tag from this.
  const registered = Object.entries(author.type.components ?? {}).find(([, each]) => each === component)
  component.name ??= registered?.[0] ?? component.__name
  return fromVue2(component)
}

function resolveType(type: unknown): unknown {
  if (!isObject(type)) return type
  // A component may come out of reactive state.
  const component = toRaw(type) as Data
  return (isDev && typeForTestUtils(component)) || typeForGuests(component)
}

function warnOfGuard(guard: Guard): void {
  if (!takesNext(guard) && !String(guard).includes('arguments'))
    warn(
      'A guard of router.beforeEach takes no next parameter, so Vue Router 3 never ends the navigation. Call next().',
    )
}

/** A moved file may give the real router a guard that returns its result. Vue Router 3 then waits for ever. */
const watchGuardsOf = /* @__PURE__ */ memoize((router: Router3): true => {
  const { beforeEach, beforeHooks } = router
  beforeHooks.forEach(warnOfGuard)
  router.beforeEach = (guard) => (warnOfGuard(guard), beforeEach.call(router, guard))
  return true
})

function warnOfGuards(this: Vue2Instance): void {
  const { router } = this.$root.$options
  if (isRouter3(router)) watchGuardsOf(router)
}

let isCrossing = false

function startCrossing(): void {
  isCrossing = true
  acceptFromVue2()
  resolveTypesWith(resolveType)
  // The host calls this for every options object: in a template, from a loader, in `Vue.component` and in the router.
  const Vue = hostVue()
  if (isDev) Vue.mixin({ beforeCreate: hide(warnOfGuards) })
  const { extend } = Vue
  Vue.extend = function (options) {
    // vue-loader sets `__file` only after it has reloaded the component.
    if (isDev) queueMicrotask(() => noteHotReload(options as Data | undefined))
    return extend.call(
      this,
      (options as Data | undefined)?.__vueMajor === 3 ? toHost(options as Data) : options,
    )
  }
}

export function markAsVue3<Value>(value: Value): Value {
  if (!isCrossing) startCrossing()
  const component = value as Data | null
  const isComponent =
    typeof value === 'object' &&
    component &&
    ['setup', 'render'].some((name) => name in component && isFunction(component[name]))
  if (isComponent && !component.__vueMajor && !component.__vccOpts && !hasOptionOfVue2(component)) {
    Reflect.defineProperty(markRaw(component), '__vueMajor', { value: 3 })
    adoptMixins(component)
  } else if (isRouter3(value)) {
    adaptRouter(value)
  } else {
    adaptRoutes(value)
  }
  return value
}
