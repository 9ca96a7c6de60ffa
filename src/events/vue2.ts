// Vue 2 fires hook events itself. It only has to be taught their other names.
import { noop } from '../internals/utils'
import type { Vue2App, Vue2Vm } from '../internals/vue2'
import { phaseOfEvent } from './names'

export function installEvents({ prototype }: Vue2App): void {
  // Template listeners and `$once` come through these two as well, and so does each name in a list.
  for (const name of ['$on', '$off'] as const) {
    const method = prototype[name] as (...args: unknown[]) => Vue2Vm
    prototype[name] = function (...args: unknown[]) {
      const native = nativeEvent(this, args[0] as string)
      if (native) args[0] = native
      return method.apply(this, args)
    }
  }
}

function nativeEvent(vm: Vue2Vm, event: string): string | undefined {
  const phase = phaseOfEvent(event) ?? phaseOfEvent(event, 'vue:')
  if (!phase) return undefined
  const native = `hook:${phase.vue2Name}`
  // A template that listens in both spellings already handles both majors.
  const inTemplate = vm.$options._parentListeners as Record<string, unknown> | undefined
  return inTemplate?.[native] && inTemplate[event] ? undefined : native
}

export const prepareEvents = noop
export const connectEvents = noop
