import { BEFORE_CREATE, CREATED, PHASES, UPDATED } from '../phases'
import { attempt, noop } from '../shared'
import { isAlive } from './instance'
import { isVue2 } from './major'
import type { Vm } from './types'

/**
 * Runs user code that Vue is not running itself. A failure goes to Vue's error
 * handling, or to the console if there is no component.
 */
export const guard = (vm: Vm | undefined, fn: () => unknown): void =>
  attempt(fn, (error) => {
    if (!vm) return console.error(error)
    const fail = (): never => {
      throw error
    }
    // 2.7 does not export `handleError`, but a watcher that throws gets there.
    // After teardown Vue 3.5 runs no callback, though it still runs a getter.
    const report = (): void => vm.$watch(isAlive(vm) ? noop : fail, fail, { immediate: isAlive(vm) })()
    if (process.env.NODE_ENV !== 'production' && !isVue2) withoutRethrow(vm, report)
    else report()
  })

/** With no handler, Vue 3 throws in development, which would stop other clean-ups. Its production build logs. */
function withoutRethrow(vm: Vm, report: () => void): void {
  const { config } = vm.$.appContext
  const { errorHandler } = config
  config.errorHandler ||= (error: unknown) => console.error(error)
  try {
    report()
  } finally {
    config.errorHandler = errorHandler
  }
}

// By Vue 3's numeric error code: its development text, and what matches Vue 2's.
const ERROR_SOURCES: [text?: string, vue2?: RegExp][] = [
  ['setup function', /^setup/],
  ['render function', /^render$/],
  ['watcher getter', /^getter/],
  ['watcher callback', /^callback|^watcher$/],
  ['watcher cleanup function', /^watcher cleanup/],
  ['native event handler', /^v-on/],
  ['component event handler', /^event/],
  ['vnode hook'],
  ['directive hook', /^directive/],
  ['transition hook'],
  [],
  [],
  ['ref function', /^template/],
  ['async component loader'],
  [],
  ['component update'],
]

/** Turns the `info` of `errorCaptured` into the text that Vue 3 gives in development. */
export const normalizeErrorInfo = (info: string): string => {
  // In production Vue 3 gives a code: bare up to 3.3, at the end of a URL since.
  info = `${info}`.replace(/^http.*-| \(Promise.*/, '')
  for (const phase of [BEFORE_CREATE, CREATED, ...PHASES]) {
    if (info === phase.code || info === `${phase.vue2Name} hook`) {
      return phase === UPDATED ? phase.name : `${phase.name} hook`
    }
  }
  return ERROR_SOURCES.find(([, vue2], code) => info === `${code}` || vue2?.test(info))?.[0] || info
}
