// Vue 3's Composition API in a component of Vue 2. While such a component is being created, it is Vue 3's current
// instance too, and a twin of its scope is active.
import type { EffectScope } from 'vue-demi'
import { hide } from '../../../internals/hidden'
import type { Handler } from '../../../internals/utils'
import type { Vue2Constructor, Vue2Instance } from '../../vue2Types'
import type { Vue3Instance } from '../../vue3Types'
import { setCurrentInstance } from './current'
import { createTwin, pair, type Vue2Scope } from './scopes'

/** Runs `task` with no current instance of Vue 3's. */
function withNoInstance(task: () => unknown): unknown {
  const outer = setCurrentInstance(null)
  try {
    return task()
  } finally {
    setCurrentInstance(outer)
  }
}

export function serveVue3Composables(Vue: Vue2Constructor, viewOf: (vm: Vue2Instance) => Vue3Instance): void {
  const { prototype } = Vue
  const { _init: init, $mount: mount } = prototype as object as Record<string, Handler>
  /** For the instance that `_init` has just begun, which has no scope yet. */
  let twin: EffectScope

  function enter(this: Vue2Instance): void {
    pair(this._scope as object as Vue2Scope, twin)
    if (!this.$options.isBorder) setCurrentInstance(viewOf(this))
  }
  // It goes first, since another global mixin may make an instance in its own hook.
  Vue.mixin({})
  Vue.options.beforeCreate = [hide(enter), ...((Vue.options.beforeCreate as unknown[] | undefined) ?? [])]

  Object.assign(prototype, {
    _init(this: Vue2Instance, options: unknown) {
      withNoInstance(() => (twin = createTwin()).run(() => init.call(this, options)))
    },
    // With the option `el`, this is called inside `_init`.
    $mount(this: Vue2Instance, ...args: unknown[]) {
      return withNoInstance(() => mount.apply(this, args))
    },
  })
}
