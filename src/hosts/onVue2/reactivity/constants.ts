// The enums of `@vue/reactivity`.

/** Vue's runtime reads and writes an effect's `flags`, so the values are Vue's. */
export const EffectFlags = {
  ACTIVE: 1,
  RUNNING: 2,
  TRACKING: 4,
  NOTIFIED: 8,
  DIRTY: 16,
  /** Whether a change that the effect makes itself runs it again. */
  ALLOW_RECURSE: 32,
  PAUSED: 64,
  EVALUATED: 128,
} as const

export const ReactiveFlags = {
  SKIP: '__v_skip',
  IS_REACTIVE: '__v_isReactive',
  IS_READONLY: '__v_isReadonly',
  IS_SHALLOW: '__v_isShallow',
  RAW: '__v_raw',
  IS_REF: '__v_isRef',
} as const

export const TrackOpTypes = { GET: 'get', HAS: 'has', ITERATE: 'iterate' }

export const TriggerOpTypes = { SET: 'set', ADD: 'add', DELETE: 'delete', CLEAR: 'clear' }

export const WatchErrorCodes = { WATCH_GETTER: 2, WATCH_CALLBACK: 3, WATCH_CLEANUP: 4 } as const
