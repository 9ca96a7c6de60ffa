import { FROM_VUE2 } from '../../../internals/claims'
import { isDev } from '../../../internals/dev'
import { isObject, type Data, type Handler } from '../../../internals/utils'

/** Vue's `createVNode` and its hot reload use `type.__vccOpts` in place of each type that passes this test. */
export const wrapIsClassComponent =
  () =>
  (type: Data): boolean =>
    typeof type !== 'string' && type.__vccOpts !== undefined

let resolveType: ((type: unknown) => unknown) | undefined

/** `resolve` gives the type that a vnode gets in place of the one that it is created with. */
export function resolveTypesWith(resolve: (type: unknown) => unknown): void {
  resolveType = resolve
}

/** The border is in the bundle only if the app uses one of its functions. */
function refuseFromVue2(type: unknown): unknown {
  if (!isObject(type) || !(FROM_VUE2 in type)) return type
  throw new Error(
    "[vue-lockstep] On Vue 2.7, a tree that begins with createApp() or render() needs fromHost() of 'vue-lockstep/vue' in the place of fromVue2().",
  )
}

export const wrapCreateVNode =
  (createVNode: Handler): Handler =>
  (type, ...rest) =>
    createVNode(resolveType ? resolveType(type) : isDev ? refuseFromVue2(type) : type, ...rest)
