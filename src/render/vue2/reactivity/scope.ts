// Scopes are the host's own, so that one scope collects the watchers of both sides.
import * as vue from 'vue-demi'
import { isDev } from '../../../internals/dev'
import { warn } from '../errors/warn'

interface Pausable {
  pause?(): void
  resume?(): void
}

export interface Scope {
  active: boolean
  effects: (Pausable & { teardown(): void })[]
  cleanups: (() => void)[]
  scopes?: Scope[]
  parent?: Scope
  /** Marks a component's own scope. The host gives any other active scope the watchers of a new component. */
  _vm?: boolean
  run<T>(fn: () => T): T | undefined
  stop(): void
}

export type PausableScope = Scope & Required<Pausable>

const effectsBelow = ({ effects, scopes = [] }: Scope): Pausable[] => [
  ...scopes.flatMap(effectsBelow),
  ...effects,
]

function extendHostScope(): new (detached?: boolean) => PausableScope {
  // In Node, Vue 2.7 does not export the class.
  const HostScope = vue.effectScope(true).constructor as new (detached?: boolean) => Scope
  return class EffectScope extends HostScope {
    pause(): void {
      for (const effect of effectsBelow(this)) effect.pause?.()
    }

    resume(): void {
      for (const effect of effectsBelow(this)) effect.resume?.()
    }
  }
}

export const EffectScope = /* @__PURE__ */ extendHostScope()

export const effectScope = (detached?: boolean): PausableScope => new EffectScope(detached)

export const activeScope = (): Scope | undefined => vue.getCurrentScope() as unknown as Scope | undefined

export function createComponentScope(): PausableScope {
  const scope = new EffectScope(true)
  scope.parent = undefined
  scope._vm = true
  return scope
}

export function onScopeDispose(cleanup: () => void, failSilently = false): void {
  const scope = activeScope()
  if (scope) scope.cleanups.push(cleanup)
  else if (isDev && !failSilently) warn('onScopeDispose() was called with no active effect scope.')
}
