import * as vue from 'vue-demi'
import { toArray, warn } from '../../shared'
import { hide } from '../hidden'
import { mergedOptions } from '../instance'
import type { Hook, Options, Vm } from '../types'

/**
 * For order `'vue2'`: makes `definition.setup` begin with the `beforeCreate`
 * hooks that follow `first`. An accessor, because the compiler assigns the
 * `setup` of `<script setup>` after the normal `<script>` has run.
 */
export const interceptSetup = (definition: Options, first: Hook): void => {
  let { setup } = definition
  const intercepted: Options['setup'] = (props, context) => {
    runBeforeCreate(vue.getCurrentInstance()!.proxy as unknown as Vm, first)
    return setup!(props, context)
  }
  Object.defineProperty(definition, 'setup', {
    enumerable: true,
    get: () => setup && intercepted,
    set: (value) => (setup = value),
  })
}

const runBeforeCreate = (vm: Vm, first: Hook): void => {
  const options = mergedOptions(vm)
  // Without the Options API there are no merged options, and no hooks to move.
  if (options?.lockstep !== 'vue2' || vm.$._lockstepMoved) return

  const hooks = (options.beforeCreate = toArray(options.beforeCreate as Hook))
  const start = hooks.indexOf(first) + 1
  const moved = (options._lockstepMoved ||= hooks.slice(start)) as Hook[]

  // In each hook's place goes one that throws or returns what it did. Vue then
  // handles a failure as that of a `beforeCreate` hook.
  const outcomes: (() => unknown)[] = (vm.$._lockstepMoved = [])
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
  vm.$.accessCache = Object.create(null)
}

/** Call from `current`, a `beforeCreate` hook, in development. */
export function warnIfSetupRanFirst({ $: instance, $options: options }: Vm, current: Hook): void {
  if (options.lockstep !== 'vue2' || !instance.type.setup || instance._lockstepMoved) return
  const hooks = toArray(options.beforeCreate)
  if (hooks.slice(hooks.indexOf(current)).some((hook) => !hook.hidden)) {
    warn(
      "beforeCreate could not run before setup() in order 'vue2', because setup() is not on the " +
        'wrapped object. Wrap the finished component: withLockstep(Component, { order }).',
    )
  }
}
