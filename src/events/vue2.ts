import { type Phase } from '../phases'
import { eventPhase } from './names'
import type { App, Vm } from '../internals/types'

export const phaseOf = (event: unknown): Phase | undefined | '' =>
  // Every `$destroy` calls `$off()`, which is spared the pattern.
  (event as '') && eventPhase(/^(?:hook|vue):(.*)/.exec(event as string)?.[1])

/** Vue 2 fires hook events itself. It only has to be taught their other names. */
export const installHookEvents = (Vue: App): void => {
  // Template listeners and `$once` come through these two as well, and so does each name in a list.
  for (const name of ['$on', '$off'] as const) {
    const method = Vue.prototype[name] as (...args: unknown[]) => Vm
    Vue.prototype[name] = function (...args: unknown[]) {
      const phase = phaseOf(args[0])
      if (phase) {
        const native = `hook:${phase.vue2Name}`
        // A template that listens in both spellings already handles both majors.
        const listeners = this.$options._parentListeners
        if (!(listeners?.[native] && listeners[args[0] as string])) args[0] = native
      }
      return method.apply(this, args)
    }
  }
}
