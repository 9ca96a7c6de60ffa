// What Vue 3's composables read of the current instance, where that is one of the host's components.
import * as vue from 'vue-demi'
import { PHASES } from '../../internals/phases'
import type { Hook } from '../../internals/vm'
import { addHook } from '../../lifecycle/hooks'
import type { Vue2Instance } from '../vue2Types'
import { handleOf, type HostScope } from './reactivity/scope'

export function completeVue3View(prototype: object): void {
  function define(name: string, get: (vm: Vue2Instance) => unknown): void {
    Object.defineProperty(prototype, name, {
      get(this: { proxy: Vue2Instance }) {
        return get(this.proxy)
      },
    })
  }
  define('scope', (vm) => handleOf(vm._scope as unknown as HostScope))
  // Vue 3's `useAttrs` and `useSlots` read this, while the component is current.
  define('setupContext', () => ({ attrs: vue.useAttrs(), slots: vue.useSlots() }))
  // Vue 3's `injectHook` pushes a hook to the list under its phase's code. Here that registers it with the host.
  for (const phase of PHASES)
    define(phase.code, (vm) =>
      Object.assign([], { push: (hook: Hook) => addHook(vm, phase, hook, vue.onMounted) }),
    )
}
