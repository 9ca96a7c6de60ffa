// Vue 2 wraps a component of Vue 3 as it meets one.
import { isRouter3, takesNext, type Guard, type Router3 } from '../../dialects'
import type { Vue2Constructor, Vue2Instance } from '../../hosts'
import { isDev, warn } from '../../internals/dev'
import { hide } from '../../internals/hidden'
import { memoize, type Data } from '../../internals/utils'
import { noteHotReload } from '../fromVue2/hotReload'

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

/** `cross` gives what Vue 2 is to use in the place of `options`, if that is a component of Vue 3. */
export function crossInVue2(Vue: Vue2Constructor, cross: (options: Data) => object | undefined): void {
  if (isDev) Vue.mixin({ beforeCreate: hide(warnOfGuards) })
  // Vue 2 calls this for every options object: in a template, from a loader, in `Vue.component` and in the router.
  const { extend } = Vue
  Vue.extend = function (options) {
    // vue-loader sets `__file` only after it has reloaded the component.
    if (isDev) queueMicrotask(() => noteHotReload(options as Data | undefined))
    return extend.call(this, (options && cross(options as Data)) ?? options)
  }
}
