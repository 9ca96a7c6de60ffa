import { isDev } from '../../../internals/dev'
import { handleError as handleInHost } from '../../../internals/vue2'
import { PHASES, BEFORE_CREATE, CREATED, UPDATED, type PhaseCode } from '../../../phases'
import type { Instance } from '../component/instance'
import { untracked } from '../reactivity/source'
import { isArray, isHandler, isPromise, noop, type Callback, type Handler } from '../shared/values'
import { warnAbout } from './warn'

/** Where an error came from, by Vue 3's numbers. */
export const ErrorCodes = {
  SETUP_FUNCTION: 0,
  RENDER_FUNCTION: 1,
  WATCH_GETTER: 2,
  WATCH_CALLBACK: 3,
  WATCH_CLEANUP: 4,
  NATIVE_EVENT_HANDLER: 5,
  COMPONENT_EVENT_HANDLER: 6,
  VNODE_HOOK: 7,
  DIRECTIVE_HOOK: 8,
  TRANSITION_HOOK: 9,
  APP_ERROR_HANDLER: 10,
  APP_WARN_HANDLER: 11,
  FUNCTION_REF: 12,
  ASYNC_COMPONENT_LOADER: 13,
  SCHEDULER: 14,
  COMPONENT_UPDATE: 15,
  APP_UNMOUNT_CLEANUP: 16,
} as const

export type ErrorCode = number | PhaseCode

/** The `info` of each of those numbers. */
export const ErrorTypeStrings: readonly string[] = [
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
  'app unmount cleanup function',
]

function infoOf(code: ErrorCode): string {
  const phase = [BEFORE_CREATE, CREATED, ...PHASES].find((candidate) => candidate.code === code)
  if (!phase) return ErrorTypeStrings[code as number]
  return phase === UPDATED ? phase.name : `${phase.name} hook`
}

/** Offers `error` to the ancestors of `instance`, and then to its app. */
export function handleError(
  error: unknown,
  instance: Instance | null,
  code: ErrorCode,
  throwInDev = true,
): void {
  if (instance?.isHostComponent) return handleInHost(error, instance.proxy as never, infoOf(code))
  untracked(() => passUp({ error, origin: instance, info: infoOf(code), throwInDev }, instance))
}

interface Failure {
  error: unknown
  origin: Pick<Instance, 'proxy'> | null
  info: string
  throwInDev: boolean
}

/** Takes a failure from `from` to its ancestors, which may be the host's. */
export function passUp(failure: Failure, from: Instance | null): void {
  const { error, origin, info } = failure
  let instance = from
  while (instance?.parent && !instance.island) {
    instance = instance.parent
    if (isCapturedBy(instance, failure)) return
  }

  const { errorHandler, throwUnhandledErrorInProduction } = from?.appContext.config ?? {}
  const hasOursAbove = instance?.parent && !instance.parent.isHostComponent
  if (instance?.island && (hasOursAbove || !errorHandler)) {
    handleInHost(error, instance.island.vm, info)
  } else if (errorHandler) {
    callWithErrorHandling(errorHandler, null, ErrorCodes.APP_ERROR_HANDLER, [error, origin?.proxy, info])
  } else {
    if (isDev) warnAbout(from, `Unhandled error during execution of ${info}`)
    if (isDev ? failure.throwInDev : throwUnhandledErrorInProduction) throw error
    console.error(error)
  }
}

export function isCapturedBy(instance: Instance, { error, origin, info }: Failure): boolean {
  return !!instance.hooks.errorCaptured?.some(
    (hook) => callWithErrorHandling(hook, instance, 'ec', [error, origin?.proxy, info]) === false,
  )
}

export function callWithErrorHandling(
  fn: Callback,
  instance: Instance | null,
  code: ErrorCode,
  args?: unknown[],
): unknown {
  try {
    return args ? (fn as Handler)(...args) : fn()
  } catch (error) {
    handleError(error, instance, code)
  }
}

/** The same for a function that may be async, or for a list of them. */
export function callWithAsyncErrorHandling(
  fn: unknown,
  instance: Instance | null,
  code: ErrorCode,
  args?: unknown[],
): unknown {
  if (isArray(fn)) return fn.map((item) => callWithAsyncErrorHandling(item, instance, code, args))
  if (!isHandler(fn)) return undefined
  const result = callWithErrorHandling(fn, instance, code, args)
  if (isPromise(result)) result.then(noop, (error) => handleError(error, instance, code))
  return result
}
