import * as vue from 'vue-demi'
import { attempt, noop, toArray } from '../internals/utils'
import { hide } from '../internals/hidden'
import type { Hook, Options, Vm } from '../internals/types'

/**
 * Call from `current`, a `beforeCreate` hook. In order `'vue3'`, moves the hooks
 * after it to the end of `setup`, where Vue 3 runs them.
 */
export const alignCreation = (vm: Vm, current: Hook): void => {
  const options = vm.$options
  const setup = options.setup
  const hooks = options.beforeCreate!
  const start = hooks.indexOf(current) + 1
  if (options.lockstep !== 'vue3' || vm._lockstepMoved || !hooks[start]) return
  const moved: (() => void)[] = (vm._lockstepMoved = [])

  const setupThenHooks: Options['setup'] = (props, context) => {
    let bindings: unknown
    try {
      return (bindings = setup?.(props, context))
    } finally {
      exposeEarly(vm, { ...(bindings as Options) })
      for (const run of moved) run()
    }
  }

  hooks.forEach((hook, index) => {
    // Routers and stores attach themselves in a global mixin, and must stay ahead of `setup`.
    if (index >= start && !toArray(options._base!.options.beforeCreate).includes(hook)) {
      options.setup = setupThenHooks
      // Vue is iterating over this very list, which all instances share. The
      // stand-in puts the hook back, so no user code ever sees the swap.
      hooks[index] = hide(() => {
        hooks[index] = hook
        // Vue passes its error handler to the `catch` of what a hook returns.
        return {
          then: noop,
          catch: (onError: Hook) => moved.push(() => attempt(() => hook.call(vm), onError)),
        }
      })
    }
  })
}

/** Vue puts the bindings on `this` only once `setup` has returned. It then redefines these. */
const exposeEarly = (vm: Vm, bindings: Options): void => {
  // `__sfc` marks the bindings of `<script setup>`, which stay off `this`.
  if (!bindings.__sfc) Object.defineProperties(vm, Object.getOwnPropertyDescriptors(vue.proxyRefs(bindings)))
}
