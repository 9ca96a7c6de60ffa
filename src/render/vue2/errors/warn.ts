import { isDev } from '../../../internals/dev'
import { getCurrentInstance } from '../component/current'
import type { Instance } from '../component/instance'
import { nameOf } from '../component/types'

function traceOf(instance: Instance | null): string {
  return instance ? `\n  at <${nameOf(instance.type) ?? 'Anonymous'}>${traceOf(instance.parent)}` : ''
}

/** Call only behind `isDev`, so that the text leaves production builds. */
export function warnAbout(instance: Instance | null, message: string, ...details: unknown[]): void {
  const handler = instance?.appContext.config.warnHandler
  const trace = traceOf(instance)
  if (handler) handler(message + details.join(''), instance.proxy, trace.trim())
  else console.warn(`[Vue warn]: ${message}`, ...details, ...(trace ? [trace] : []))
}

/** Warns, in development, about the current component. */
export function warn(message: string, ...details: unknown[]): void {
  if (isDev) warnAbout(getCurrentInstance(), message, ...details)
}
