import { getCurrentInstance } from 'vue-demi'
import { toArray, warn } from '../../shared'
import { hide } from '../hidden'
import type { Hook, Options, Vm, Vue3Internal } from '../types'
import { mergedOptions } from './merged'

/**
 * For order `'vue2'`: makes `definition.setup` begin with the `beforeCreate`
 * hooks that follow `first`. An accessor, because the compiler assigns the
 * `setup` of `<script setup>` after the normal `<script>` has run.
 */
export function interceptSetup(definition: Options, first: Hook): void {
  let { setup } = definition
  const intercepted: Options['setup'] = (props, context) => {
    runBeforeCreate(getCurrentInstance() as unknown as Vue3Internal, first)
    return setup!(props, context)
  }
  Object.defineProperty(definition, 'setup', {
    enumerable: true,
    configurable: true,
    get: () => setup && intercepted,
    set: (value) => (setup = value),
  })
}

// Takes a moved hook's place, and throws or returns what it did. Vue then
// handles a failure as that of a `beforeCreate` hook.
const replay = /* @__PURE__ */ hide(function () {
  return this.$._lockstepOutcomes!.shift()!()
})

function runBeforeCreate(instance: Vue3Internal, first: Hook): void {
  const options = mergedOptions(instance.proxy)
  if (options.lockstepOrder !== 'vue2' || instance._lockstepOutcomes) return

  const hooks = (options.beforeCreate = toArray(options.beforeCreate as Hook))
  const start = hooks.indexOf(first) + 1
  const moved = (options.lockstepMoved ||= hooks.slice(start)) as Hook[]
  hooks.fill(replay, start, start + moved.length)

  instance._lockstepOutcomes = moved.map((hook) => {
    try {
      const result = hook.call(instance.proxy)
      return () => result
    } catch (error) {
      return () => {
        throw error
      }
    }
  })
  // The proxy remembers a name that it did not find, and `setup` has yet to define its own.
  instance.accessCache = Object.create(null)
}

/** Call from `current`, a `beforeCreate` hook. Warns if `interceptSetup` was bypassed. */
export function alignCreation(vm: Vm, current: Hook): void {
  if (process.env.NODE_ENV !== 'production') {
    const { $: instance, $options: options } = vm
    const hooks = toArray(options.beforeCreate)
    if (
      options.lockstepOrder === 'vue2' &&
      instance.type.setup &&
      !instance._lockstepOutcomes &&
      hooks.slice(hooks.indexOf(current)).some((hook) => !hook.hidden)
    ) {
      warn(
        "beforeCreate could not run before setup() in order 'vue2', because setup() is not on the " +
          'wrapped object. Wrap the finished component: withLockstep(Component, { order }).',
      )
    }
  }
}
