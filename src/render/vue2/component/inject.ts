import { isDev } from '../../../internals/dev'
import type { AppContext } from '../app/context'
import { warn } from '../errors/warn'
import { isHandler } from '../shared/values'
import { currentInstance, getCurrentInstance } from './current'
import type { Instance, Provides } from './instance'

let runningApp: AppContext | undefined

/** While `fn` runs, `inject` gives what the app provides. */
export function runWithContext<T>(context: AppContext, fn: () => T): T {
  const outer = runningApp
  runningApp = context
  try {
    return fn()
  } finally {
    runningApp = outer
  }
}

/** What the instance's ancestors provide. Its own `provides` are that very object until it provides something. */
function inheritedBy(instance: Instance): Provides {
  const { provides, parent, island } = instance
  const isShared = !island && provides === parent?.provides
  return isShared ? provides : (Object.getPrototypeOf(provides) ?? {})
}

export function provide(key: PropertyKey, value: unknown): void {
  const instance = currentInstance()
  if (!instance) return warn('provide() can only be used inside setup().')
  if (instance.provides === inheritedBy(instance)) instance.provides = Object.create(instance.provides)
  instance.provides[key] = value
}

export function inject(key: PropertyKey, ...fallback: [value?: unknown, isFactory?: boolean]): unknown {
  const instance = getCurrentInstance()
  const provides = runningApp?.provides ?? (instance && inheritedBy(instance))
  if (!provides) return warn('inject() can only be used inside setup() or functional components.')

  // Below `toHost`, the chain is the host's, and an app that was given with it comes last.
  const holder = key in provides ? provides : (runningApp ?? instance!.appContext).provides
  if (key in holder) return holder[key]
  const [value, isFactory] = fallback
  if (isDev && !fallback.length) warn(`injection "${String(key)}" not found.`)
  return isFactory && isHandler(value) ? value.call(instance?.proxy) : value
}

export const hasInjectionContext = (): boolean => !!(runningApp ?? getCurrentInstance())
