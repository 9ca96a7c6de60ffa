import { isDev } from '../../../internals/dev'
import { warn } from './warn'
import { isReadonly, isShallow, toRaw } from './flags'
import type { Sources } from './sources'

export function warnOfReadonly(operation: string, key: unknown, target: unknown): void {
  const place = key === undefined ? '' : `on key "${String(key)}" `
  warn(`${operation} operation ${place}failed: target is readonly.`, target)
}

/** One of the four kinds of proxy. */
export interface Flavor {
  name: string
  isReadonly: boolean
  isShallow: boolean
  /** What such a proxy hands out for a `value` that its target holds. */
  wrap(value: unknown): unknown
}

const HANDLER = /* @__PURE__ */ Symbol('handler')

/** The handler of `value`, if that is one of our proxies. */
export const handlerOf = <Target extends object>(value: Target): Handler<Target> | undefined =>
  (value as { [HANDLER]?: Handler<Target> })[HANDLER]

/** What the proxies of objects and of collections have in common. Each proxy has a handler of its own. */
export abstract class Handler<Target extends object> {
  readonly proxy: Target

  constructor(
    /** Raw, or for a read-only view perhaps a reactive proxy, which then does the tracking. */
    readonly target: Target,
    readonly sources: Sources,
    readonly flavor: Flavor,
  ) {
    this.proxy = new Proxy(target, this)
  }

  get(target: Target, key: string | symbol, receiver: object): unknown {
    switch (key) {
      case HANDLER:
        return this
      case '__v_isReactive':
        return !this.flavor.isReadonly
      case '__v_isReadonly':
        return this.flavor.isReadonly
      case '__v_isShallow':
        return this.flavor.isShallow
      case '__v_raw':
        // An object that merely inherits from the proxy is no proxy.
        return Object.getPrototypeOf(receiver) === this.proxy ? undefined : target
      case '__v_skip':
      case '__v_isRef':
      case '__v_isVNode':
      case '__proto__':
        return Reflect.get(target, key)
      default:
        return this.read(target, key, receiver)
    }
  }

  protected abstract read(target: Target, key: string | symbol, receiver: object): unknown

  track(key: unknown, type?: string): void {
    if (!this.flavor.isReadonly) this.sources.track(key, type)
  }

  /** What the target holds for `value`. A deep proxy stores raw values, unless that would lose a restriction. */
  toStored(value: unknown): unknown {
    return this.flavor.isShallow || isShallow(value) || isReadonly(value) ? value : toRaw(value)
  }

  /** Whether this is a read-only view, which warns of the operation and ignores it. */
  refuses(operation: string, key?: unknown): boolean {
    if (isDev && this.flavor.isReadonly) warnOfReadonly(operation, key, toRaw(this.target))
    return this.flavor.isReadonly
  }
}
