import * as vue from 'vue-demi'
import { noop } from '../utils'

/** Vue 2.7 leaves no mark on what `defineAsyncComponent` returns, but all of those functions have the same code. */
export const isFromDefineAsyncComponent = (factory: unknown): boolean =>
  String(factory) === String(vue.defineAsyncComponent(noop as never))
