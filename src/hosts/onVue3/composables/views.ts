// What Vue 3 reads of an instance, where that is a component of Vue 2: above an island, or as the current one.
import { ERROR_CAPTURED, hookNameOf, PHASES } from '../../../internals/phases'
import { toArray, type Handler } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import type { Host } from '../../host'
import type { Vue2Instance } from '../../vue2Types'
import type { Vue3Instance } from '../../vue3Types'
import { findVue2 } from '../guestVue'
import { existingTwinOf, type Vue2Scope } from './scopes'

interface View {
  proxy: Vue2Instance
  vue3Parent?: Vue3Instance
}

export const completeVue3View: Host['completeVue3View'] = (prototype) => {
  function define(name: string, get: (vm: Vue2Instance, view: View) => unknown): void {
    Object.defineProperty(prototype, name, {
      get(this: View) {
        return get(this.proxy, this)
      },
    })
  }
  const callVue2 = (name: string, ...args: unknown[]): unknown =>
    (Reflect.get(findVue2(), name) as Handler)(...args)

  // Of an ancestor's scope, Vue's `handleError` asks only whether it is active.
  define('scope', ({ _scope }) => existingTwinOf(_scope as object as Vue2Scope) ?? _scope)
  // Vue 3 orders a watcher by this. So it runs ahead of the job in which Vue 2 renders the component.
  define('uid', (_, { vue3Parent }) => vue3Parent?.uid ?? -1)
  // Vue 3's `useAttrs` and `useSlots` read this, while the component is current.
  define('setupContext', () => ({ attrs: callVue2('useAttrs'), slots: callVue2('useSlots') }))
  // Vue 3's `injectHook` pushes a hook to the list under its phase's code. Here that registers it with Vue 2.
  for (const phase of PHASES)
    define(phase.code, (vm) => {
      // Vue's `handleError` calls the hooks that it finds here.
      const hooks = phase === ERROR_CAPTURED ? toArray(vm.$options.errorCaptured as Hook[]) : []
      const push = (hook: Hook): unknown => callVue2(hookNameOf(phase), hook, vm)
      return Object.assign(
        hooks.map((hook) => hook.bind(vm)),
        { push },
      )
    })
}
