import type { EffectScope } from 'vue-demi'

/**
 * Before 3.5, a clean-up that throws leaves its scope active. The parent scope
 * would then run it again, and break off the component's teardown.
 */
export function stopScope(scope: EffectScope): void {
  try {
    scope.stop()
  } finally {
    Object.assign(scope, { cleanups: [] })
  }
}
