import { PHASES, type Phase } from '../../phases'
import type { Vm, Vue3Internal } from '../types'
import { LIST_KEYS } from './lists'
import { NATIVE_HOOKS } from './natives'

/**
 * Hands `error` to Vue's error handling. `handleError` cannot be imported, since
 * 2.7 lacks it; but Vue wraps each hook in it. So a hook that throws is
 * registered on a stand-in for the instance, and called.
 */
export function reportError({ $: instance }: Vm, phase: Phase, error: unknown): void {
  const fail = (): never => {
    throw error
  }
  const key = LIST_KEYS[phase]
  const standIn: Vue3Internal = Object.create(instance)
  // With no parent, no kept-alive ancestor gets a copy. 3.2 skips an unmounted instance's hooks.
  Object.assign(standIn, { [key]: [], parent: null, isUnmounted: false })
  NATIVE_HOOKS[phase]!(fail as never, standIn as never)
  standIn.parent = instance.parent

  if (process.env.NODE_ENV !== 'production' && !instance.appContext.config.errorHandler) {
    // Log it, as production builds and Vue 2 do. Vue would throw, and so stop other clean-ups.
    standIn.appContext = { ...instance.appContext, config: { errorHandler: () => console.error(error) } }
  }
  // On the server Vue registers nothing.
  ;(standIn[key]![0] || fail)()
}

// In the order of Vue's numeric error codes.
const ERROR_TEXTS = [
  'setup function',
  'render function',
  'watcher getter',
  'watcher callback',
  'watcher cleanup function',
  'native event handler',
  'component event handler',
  'vnode hook',
  'directive hook',
  'transition hook',
  'app errorHandler',
  'app warnHandler',
  'ref function',
  'async component loader',
  'scheduler flush',
  'component update',
]

/** Production builds give a code in place of the text: bare up to 3.3, at the end of a URL since. */
export function normalizeErrorInfo(info: string): string {
  const code = `${info}`.replace(/^http.*-/, '')
  const phase =
    { c: 'created', bc: 'beforeCreate' }[code] || PHASES.find((phase) => LIST_KEYS[phase] === code)
  return code === 'u' ? 'updated' : phase ? `${phase} hook` : ERROR_TEXTS[+code] || info
}
