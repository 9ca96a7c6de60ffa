// Components of Vue 2 as pages of Vue Router 4.
import * as host from '#host'
import type { App } from '@vue/runtime-core'
import { callGuard, isRouter3, type Guard, type Route } from '../../dialects'
import type { Vue2Instance } from '../../hosts'
import type { Options } from '../../internals/definition'
import { isFunction, memoize, type Data, type Handler } from '../../internals/utils'
import { fromVue2 } from '../fromVue2'
import { fromVue3 } from '../fromVue3'
import { isForVue2 } from '../marks/majors'
import { guardsOf } from './pageGuards'
import { pageOptionsOf } from './pageOptions'

interface Router4 {
  beforeEach(guard: (to: { matched: { components?: Data | null }[] }) => void): void
}

/** Vue Router 4 takes one guard of each name, and none from a mixin. Each may leave a callback for the instance. */
const inTurn = (guards: Guard[]): Guard =>
  async function (this: unknown, to: Route, from: Route) {
    const callbacks: Handler[] = []
    for (const guard of guards) {
      const result = await new Promise((next) => callGuard(guard, this, to, from, next))
      if (isFunction(result)) callbacks.push(result as Handler)
      else if (result !== undefined) return result
    }
    return callbacks.length ? (vm: unknown) => callbacks.forEach((callback) => callback(vm)) : undefined
  }

const pageFor = /* @__PURE__ */ memoize((component: Options): object => ({
  ...pageOptionsOf(component),
  ...fromVue2(component),
  ...Object.fromEntries(guardsOf(component).map(([name, guards]) => [name, inTurn(guards)])),
}))

/** This is how Vue Router 4 tells a loader from a functional component. */
const isLoader = (given: object): given is () => Promise<Data> =>
  isFunction(given) && !['displayName', 'props', '__vccOpts'].some((name) => name in given)

function adaptPage(given: Data): object {
  if (isForVue2(given)) return pageFor(given)
  if (!isLoader(given)) return given
  return async () => {
    const loaded = await given()
    const component = (loaded?.default ?? loaded) as Data
    return component && isForVue2(component) ? pageFor(component) : loaded
  }
}

/** On Vue Router 4 the view is a component, which would be kept or faded in the place of its pages. */
function refuseWrapper(this: Vue2Instance): void {
  const { keepAlive, transition } = this.$vnode!.data!
  if (keepAlive || transition)
    throw new Error(
      '[vue-lockstep] Under Vue Router 4, <keep-alive> and <transition> do nothing around <router-view>. ' +
        "Move this file to Vue 3 and use the view's slot, or keep Vue Router 3.",
    )
}

/** Does nothing unless `app` has Vue Router 4. Call before the first navigation has run its guards. */
export function acceptOldPages(app: App): void {
  const router = app.config.globalProperties.$router as object as Router4 | undefined
  if (!router || isRouter3(router)) return
  const view = { ...fromVue3(app.component('RouterView')!), created: refuseWrapper, _Ctor: undefined }
  host.prepareVue2().component('RouterView', view)
  router.beforeEach(({ matched }) => {
    for (const { components } of matched)
      for (const name in components) components[name] = adaptPage(components[name] as Data)
  })
}
