import { proxyRefs } from 'vue-demi'
import { attempt, noop } from '../../shared'
import { hide } from '../hidden'
import type { Hook, Options, Vm } from '../types'

/**
 * Call from `current`, a `beforeCreate` hook. In order `'vue3'`, moves the hooks
 * after it to the end of `setup`, where Vue 3 runs them.
 */
export function alignCreation(vm: Vm, current: Hook): void {
  const options = vm.$options
  const hooks = options.beforeCreate!
  // Routers and stores attach themselves in a global mixin, ahead of `setup`.
  const globals = (options._base!.options.beforeCreate as Hook[] | undefined) || []
  const start = Math.max(hooks.indexOf(current) + 1, globals.length)
  if (options.lockstepOrder !== 'vue3' || vm._lockstepDeferred || start >= hooks.length) return
  vm._lockstepDeferred = true

  // Vue is iterating over this very list, which all instances share. Each hook
  // is swapped for a stand-in that puts it back, so no user code sees the swap.
  const deferred: (() => void)[] = []
  hooks.slice(start).forEach((hook, index) => {
    hooks[start + index] = hide(() => {
      hooks[start + index] = hook
      // Vue passes its error handler to the `catch` of what a hook returns.
      return {
        then: noop,
        catch: (onError: Hook) => deferred.push(() => attempt(() => hook.call(vm), onError)),
      }
    })
  })

  const { setup } = options
  options.setup = (props, context) => {
    let bindings: unknown
    try {
      return (bindings = setup?.(props, context))
    } finally {
      exposeEarly(vm, Object(bindings))
      for (const run of deferred) run()
    }
  }
}

/** Vue puts the bindings on `this` only once `setup` has returned. It then redefines these. */
function exposeEarly(vm: Vm, bindings: Options): void {
  const unwrapped = proxyRefs(bindings)
  // `__sfc` marks the bindings of `<script setup>`, which stay off `this`.
  for (const key in bindings.__sfc ? {} : bindings) {
    if (/^[^$_]/.test(key)) {
      Object.defineProperty(vm, key, {
        configurable: true,
        get: () => unwrapped[key],
        set: (value) => (unwrapped[key] = value),
      })
    }
  }
}
