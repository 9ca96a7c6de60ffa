import * as vue from 'vue-demi'
import { BEFORE_CREATE, CREATED, PHASES, UPDATED } from '../phases'
import { attempt, noop } from './utils'
import { isVue2 } from './major'
import type { Vm, Vue3Internal } from './types'

/**
 * Runs user code that Vue is not running itself. A failure goes to Vue's error
 * handling, or to the console if there is no component.
 */
export const guard = (vm: Vm | undefined, fn: () => unknown): void =>
  attempt(fn, (error) => {
    // 2.7 does not export `handleError`, but on either major a watcher that throws gets there.
    const fail = (): never => {
      throw error
    }
    if (!vm) console.error(error)
    else if (isVue2) vm.$watch(noop, fail, { immediate: true })()
    else runAsHook(vm.$, () => vue.watch(noop, fail, { immediate: true })())
  })

/** Vue 3's `$watch` is gone without the Options API. A hook is the other way to have a current instance. */
const runAsHook = (instance: Vue3Internal, fn: () => void): void => {
  // A copy, which gets the hook in place of the instance, and works after teardown.
  const copy = { ...instance, ec: [] as (() => void)[], isUnmounted: false, scope: vue.effectScope(true) }
  if (process.env.NODE_ENV !== 'production' && !instance.appContext.config.errorHandler) {
    // Log it, as Vue's production build does. In development it would throw, and stop other clean-ups.
    copy.appContext = {
      ...instance.appContext,
      config: { errorHandler: (error: unknown) => console.error(error) },
    }
  }
  vue.onErrorCaptured(fn, copy as never)
  copy.ec[0]()
}

// By Vue 3's numeric error code: its development text, and what matches Vue 2's.
const ERROR_SOURCES: [text?: string, vue2?: RegExp][] = [
  ['setup function', /^setup/],
  ['render function', /^render$/],
  ['watcher getter', /^get/],
  ['watcher callback', /^call|^watcher$/],
  ['watcher cleanup function', /^watcher cl/],
  ['native event handler', /^v-on/],
  ['component event handler', /^event/],
  ['vnode hook'],
  ['directive hook', /^dir/],
  ['transition hook'],
  [],
  [],
  ['ref function', /^temp/],
  ['async component loader'],
  [],
  ['component update'],
]

/** Turns the `info` of `errorCaptured` into the text that Vue 3 gives in development. */
export const normalizeErrorInfo = (info: string): string => {
  // In production Vue 3 gives a code: bare up to 3.3, at the end of a URL since.
  info = `${info}`.replace(/^http.*-| \(Promise.*/, '')
  const phase = [BEFORE_CREATE, CREATED, ...PHASES].find(
    (phase) => info === phase.code || info === `${phase.vue2Name} hook`,
  )
  if (phase) return phase === UPDATED ? phase.name : `${phase.name} hook`
  return ERROR_SOURCES.find(([, vue2], code) => info === `${code}` || vue2?.test(info))?.[0] || info
}
