import type { Overrides } from '../overrides'

export interface Effect {
  fn(): unknown
  stop(): void
  scheduler?: () => void
  /** 3.6's scheduler. */
  notify(): void
  /** Before 3.5, a computed value has an effect of its own. */
  computed?: unknown
}

interface EffectScope {
  effects?: Effect[]
  scopes?: EffectScope[]
  /** 3.6 keeps both kinds in this linked list. */
  deps?: Link
}

interface Link {
  dep: Effect | EffectScope
  nextDep?: Link
}

/** No public API lists a scope's effects. */
export function effectsOf(node: object): Effect[] {
  if ('fn' in node) return [node as Effect]
  const { effects = [], scopes = [], deps } = node as EffectScope
  const children = [...effects, ...scopes]
  for (let link = deps; link; link = link.nextDep) children.push(link.dep)
  return children.flatMap(effectsOf)
}

export function holdWatcher(effect: Effect, overrides: Overrides): void {
  const { stop } = effect
  const wake = (): void => (effect.scheduler ?? effect.notify).call(effect)

  // A watcher's job first reads `effect.dirty`, and returns if that is false.
  function rememberAndDecline(): boolean {
    overrides.wakeLater(wake)
    return false
  }
  const removeOverride = overrides.put(effect, 'dirty' in effect ? 'dirty' : 'active', {
    get: rememberAndDecline,
  })

  // Before 3.4 the job reads `active`. `stop` reads that too, so the override is removed before it runs.
  overrides.put(effect, 'stop', {
    value() {
      removeOverride()
      stop.call(effect)
    },
  })
}
