import type { PhaseCode } from '../internals/phases'
import type { Vue3Instance } from './vue3Types'

/**
 * Adds a hook to a component of the border's, of which a page may have thousands. Vue's `injectHook` would also make
 * the component current for each call, pause tracking and handle errors. So `hook` must need none of that.
 */
export function addOwnHook(instance: Vue3Instance, phase: PhaseCode, hook: () => unknown): void {
  if (instance[phase]) instance[phase].push(hook)
  else instance[phase] = [hook]
}
