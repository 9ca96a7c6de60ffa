// One scope collects the watchers of both sides. The host and Vue 3 call `on` and `off` by different rules,
// so a scope is two objects: the `SharedScope` that the host takes for one of its own, and Vue 3's handle on it.
import * as vue from 'vue-demi'
import { isDev } from '../../../internals/dev'
import { borrowed } from '../hostVue'
import { warn } from './warn'

/** One of our effects, or one of the host's watchers, which cannot pause. */
interface Effect {
  teardown(): void
  pause?(): void
  resume?(): void
}

/** A `SharedScope`, or one of the host's own. */
export interface HostScope {
  active: boolean
  effects: Effect[]
  cleanups: (() => void)[]
  scopes?: HostScope[]
  /** Its place in its parent's `scopes`. */
  index?: number
  run<T>(fn: () => T): T | undefined
  stop(fromParent?: boolean): void
  /** Ours: Vue 3's view of the scope. */
  handle?: EffectScope
  /** Ours: set on a parent that is going through its `scopes` to stop them, so that the list must not change. */
  isStoppingChildren?: boolean
}

export const activeScope = (): HostScope | undefined => vue.getCurrentScope() as HostScope | undefined

export class SharedScope implements HostScope {
  active = true
  effects: Effect[] = []
  cleanups: (() => void)[] = []
  scopes: HostScope[] | undefined = undefined
  index = 0
  parent: HostScope | undefined = undefined
  handle: EffectScope | undefined = undefined
  /** Marks a component's own scope. The host gives any other active scope the watchers of a new component. */
  _vm = false
  /** For a guest's scope, the guest as the host sees it. */
  hostSide: object | undefined = undefined

  constructor(detached?: boolean) {
    const parent = detached ? undefined : activeScope()
    if (!parent) return
    this.active = parent.active
    this.parent = parent
    if (parent.active) this.index = (parent.scopes ??= []).push(this) - 1
  }

  run<T>(fn: () => T): T | undefined {
    if (!this.active) {
      if (isDev && !this.parent) warn('cannot run an inactive effect scope.')
      return undefined
    }
    const outer = activeScope()
    this.on()
    try {
      return fn()
    } finally {
      borrowed().setActiveScope(outer)
    }
  }

  on(): void {
    borrowed().setActiveScope(this)
  }

  off(): void {
    borrowed().setActiveScope(undefined)
  }

  stop(fromParent?: boolean): void {
    const { parent } = this
    if (fromParent && parent) parent.isStoppingChildren = true
    if (!this.active) return
    this.active = false
    for (const effect of this.effects.splice(0)) effect.teardown()
    for (const cleanup of this.cleanups.splice(0)) cleanup()
    for (const scope of this.scopes?.slice() ?? []) scope.stop(true)
    this.scopes = this.parent = undefined
    if (parent?.scopes && !parent.isStoppingChildren) this.leave(parent.scopes)
  }

  private leave(siblings: HostScope[]): void {
    const last = siblings.pop()
    if (!last || last === this) return
    siblings[this.index] = last
    last.index = this.index
  }
}

const effectsBelow = ({ effects, scopes = [] }: HostScope): Effect[] => [
  ...scopes.flatMap(effectsBelow),
  ...effects,
]

/** The scopes that `on` has interrupted, the latest last. */
const interrupted: { by: EffectScope; scope: HostScope | undefined }[] = []

export class EffectScope {
  readonly __v_skip = true
  private entries = 0

  constructor(
    readonly detached = false,
    readonly shared = new SharedScope(detached),
  ) {
    shared.handle = this
  }

  get active(): boolean {
    return this.shared.active
  }

  get effects(): Effect[] {
    return this.shared.effects
  }

  get cleanups(): (() => void)[] {
    return this.shared.cleanups
  }

  get scopes(): EffectScope[] | undefined {
    return this.shared.scopes?.map(handleOf)
  }

  run<T>(fn: () => T): T | undefined {
    return this.shared.run(fn)
  }

  stop(): void {
    this.shared.stop()
  }

  pause(): void {
    if (this.active) for (const effect of effectsBelow(this.shared)) effect.pause?.()
  }

  resume(): void {
    if (this.active) for (const effect of effectsBelow(this.shared)) effect.resume?.()
  }

  /** Vue 3's `setCurrentInstance` calls this on a component's scope, and later `off`. The pairs may nest. */
  on(): void {
    if (this.entries++) return
    this.shared._vm = true
    interrupted.push({ by: this, scope: activeScope() })
    this.shared.on()
  }

  off(): void {
    if (!this.entries || --this.entries) return
    let index = interrupted.length - 1
    while (interrupted[index].by !== this) index--
    const [{ scope }] = interrupted.splice(index, 1)
    // After an `await`, a later scope may still be on. That one then goes back to `scope` when it ends.
    if (index < interrupted.length) interrupted[index].scope = scope
    else borrowed().setActiveScope(scope)
  }
}

export const handleOf = (scope: HostScope): EffectScope =>
  scope.handle ?? new EffectScope(false, scope as SharedScope)

export const effectScope = (detached?: boolean): EffectScope => new EffectScope(detached)

export function getCurrentScope(): EffectScope | undefined {
  const scope = activeScope()
  return scope && handleOf(scope)
}

export function onScopeDispose(cleanup: () => void, failSilently = false): void {
  const scope = activeScope()
  if (scope?.active) scope.cleanups.push(cleanup)
  else if (scope) cleanup()
  else if (isDev && !failSilently) warn('onScopeDispose() was called with no active effect scope.')
}
