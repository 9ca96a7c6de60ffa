import * as vue from 'vue-demi'
import { toArray, warn } from '../internals/utils'
import { hide } from '../internals/hidden'
import { cachedOptions } from '../internals/instance'
import type { Hook, Options, Vm, Vue3Internal } from '../internals/types'

/**
 * For order `'vue2'`: makes `definition.setup` begin with the `beforeCreate`
 * hooks that follow `first`. An accessor, because the compiler assigns the
 * `setup` of `<script setup>` after the normal `<script>` has run.
 */
export const interceptSetup = (definition: Options, first: Hook): void => {
  let intercepted: Options['setup']
  // A new function for each `setup`: build tools assign one that calls the one before.
  const set = (setup: Options['setup']): unknown =>
    (intercepted =
      setup &&
      ((props, context) => {
        runBeforeCreate(vue.getCurrentInstance() as unknown as Vue3Internal, first)
        return setup(props, context)
      }))
  set(definition.setup)
  Object.defineProperty(definition, 'setup', { enumerable: true, get: () => intercepted, set })
}

const runBeforeCreate = (instance: Vue3Internal, first: Hook): void => {
  const vm = instance.proxy
  // Reading `$options` fills the cache. Without the Options API it stays empty, and no hook can move.
  const options = cachedOptions(instance) || (vm.$options && cachedOptions(instance))
  if (options?.lockstep !== 'vue2' || instance._lockstepMoved) return

  const hooks = toArray(options.beforeCreate as Hook)
  const start = hooks.indexOf(first) + 1
  if (!hooks[start]) return
  const moved = (options._lockstepMoved ||= hooks.slice(start)) as Hook[]

  // In each hook's place goes one that throws or returns what it did. Vue then
  // handles a failure as that of a `beforeCreate` hook.
  const outcomes: (() => unknown)[] = (instance._lockstepMoved = [])
  moved.forEach((hook, index) => {
    hooks[start + index] = hide(function () {
      return this.$._lockstepMoved![index]()
    })
    try {
      const result = hook.call(vm)
      outcomes[index] = () => result
    } catch (error) {
      outcomes[index] = () => {
        throw error
      }
    }
  })
  // The proxy remembers a name that it did not find, and `setup` has yet to define its own.
  instance.accessCache = Object.create(null)
}

/** Call from `current`, a `beforeCreate` hook, in development. */
export function warnIfSetupRanFirst({ $: instance, $options: options }: Vm, current: Hook): void {
  if (options.lockstep !== 'vue2' || !instance.type.setup || instance._lockstepMoved) return
  const hooks = toArray(options.beforeCreate)
  if (hooks.slice(hooks.indexOf(current)).some((hook) => !hook.hidden)) {
    warn(
      "beforeCreate could not run before setup() in order 'vue2', because one of them is not part of " +
        'what was wrapped. Wrap the finished component: withLockstep(Component, { order }).',
    )
  }
}
