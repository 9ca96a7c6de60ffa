// On 2.7 each copy of this package has a Vue 3 runtime of its own, and a component works only in the one that it
// imports. So what another copy has wrapped stays wrapped, and is shown as a component of Vue 2.
import * as vue3 from '#vue3'
import type { Data } from '../../internals/utils'

/** What tells one runtime from another. In a Vue 3 app all copies have the same. */
export const runtimeMark = (): Data => ({ __runtime: vue3.createVNode })

/** The component of Vue 3 that `fromVue3` has made `options` for, if it is for this runtime. */
export const unwrapped = ({ __vccOpts, __runtime }: Data): Data | undefined =>
  __runtime === vue3.createVNode ? (__vccOpts as Data) : undefined

/** A class component has `__vccOpts` too, and no `model`. A released copy sets no `__runtime`. */
export const isOfAnotherCopy = (options: Data): boolean =>
  !!options.__vccOpts && !!options.model && !unwrapped(options)
