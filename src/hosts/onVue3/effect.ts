// An effect of Vue 3's that acts as a dependency of Vue 2's does: it reports every change, also one that it makes
// itself, and never runs on its own.
//
// The public `effect(fn, { scheduler, allowRecurse })` is not enough. Since 3.5 it ignores `allowRecurse`, and on 3.4
// and 3.6 it reports nothing more until it has run again.
import * as vue from 'vue-demi'
import { checkVue } from '../../internals/probes/check'
import { refuseVue } from '../../internals/probes/refuse'
import { noop } from '../../internals/utils'

export interface Effect {
  run(): unknown
  stop(): void
  /** What the last run has read. Until 3.5 this is an array, and since then the first link of a list. */
  deps?: object
}

export const hasDependencies = ({ deps }: Effect): boolean => (Array.isArray(deps) ? !!deps.length : !!deps)

interface PrivateEffect extends Effect {
  /** Until 3.5, Vue calls this at a change. */
  scheduler?: () => void
  /** 3.6 calls this instead. */
  notify?: () => void
  /** Until 3.4, this lets an effect hear of its own changes. */
  allowRecurse?: boolean
  /** 3.4 calls `scheduler` only while this is 0. */
  _dirtyLevel?: number
  /** Since 3.5, this holds the state of those two fields. */
  flags: number
}

/** 3.5's `EffectFlags.ALLOW_RECURSE`. */
const ALLOW_RECURSE_3_5 = 32
/** 3.6's `EffectFlags.ALLOW_RECURSE`. */
const ALLOW_RECURSE_3_6 = 128
/** 3.6's `ReactiveFlags.Dirty` and `ReactiveFlags.Pending`. Its `propagate` passes over an effect that has either. */
const NOTIFIED_3_6 = 16 | 32

function listenUntil34(effect: PrivateEffect, onChange: () => void): void {
  effect.allowRecurse = true
  effect.scheduler = () => {
    effect._dirtyLevel = 0
    onChange()
  }
}

function listenOn35(effect: PrivateEffect, onChange: () => void): void {
  effect.flags |= ALLOW_RECURSE_3_5
  effect.scheduler = onChange
}

function listenSince36(effect: PrivateEffect, onChange: () => void): void {
  effect.flags |= ALLOW_RECURSE_3_6
  effect.notify = () => {
    effect.flags &= ~NOTIFIED_3_6
    onChange()
  }
}

export function createEffect(read: () => unknown, onChange: () => void): Effect {
  // A scope of its own keeps the effect from ending with the component that happens to be current.
  // 3.4's constructor needs a second function.
  const effect: PrivateEffect = vue
    .effectScope(true)
    .run(() => Reflect.construct(vue.ReactiveEffect, [read, noop]))
  if (effect.flags === undefined) listenUntil34(effect, onChange)
  else if ('scheduler' in effect) listenOn35(effect, onChange)
  else listenSince36(effect, onChange)
  return effect
}

/** A flag can change its value and keep its name, so this tries an effect out: it changes what it reads, and then others do. */
export function probeEffects(): void {
  checkVue()
  const count = vue.shallowRef(0)
  let heard = 0
  const effect = createEffect(
    () => count.value++,
    () => heard++,
  )
  effect.run()
  const hasRead = hasDependencies(effect)
  count.value = 2
  effect.stop()
  if (heard < 2 || !hasRead) refuseVue(vue.version, 'known way to schedule an effect')
}
