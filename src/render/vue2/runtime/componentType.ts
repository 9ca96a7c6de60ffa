import type { Data } from '../../../internals/utils'

/** Vue's `createVNode` and its hot reload use `type.__vccOpts` in place of each type that passes this test. */
export const wrapIsClassComponent =
  () =>
  (type: Data): boolean =>
    typeof type !== 'string' && type.__vccOpts !== undefined
