import type { Data, Handler } from '../../../internals/utils'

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

export const wrapCreateVNode =
  (createVNode: Handler): Handler =>
  (type, ...rest) =>
    createVNode(resolveType ? resolveType(type) : type, ...rest)
