// Vue 3 runs `setup` first. In order 'vue2', `setup` is wrapped so that it runs the `beforeCreate` hooks first. When
// Vue's `applyOptions` later runs those hooks, it gets their recorded results.
import * as vue from 'vue-demi'
import { claim, CREATION, isClaimed } from '../../internals/claims'
import { chainOf, hooksIn, type Options } from '../../internals/definition'
import { isDev, warn } from '../../internals/dev'
import { hide } from '../../internals/hidden'
import type { Hook } from '../../internals/vm'
import { cachedOptions, type Instance, type Vue3Vm } from '../../internals/vue3'

interface Creating extends Instance {
  /** Where the public instance found each name, or that it found none. */
  accessCache: object
}

/** Returns what a hook returned, or throws what it threw. */
type Outcome = () => unknown

const movedHooks = /* @__PURE__ */ new WeakMap<Options, Hook[]>()
const outcomes = /* @__PURE__ */ new WeakMap<Instance, Outcome[]>()

export function prepareCreation(wrapped: Options, firstHook: Hook): void {
  // Most definitions have no `beforeCreate` to move, and keep their `setup` as it is.
  const hasHooks = chainOf(wrapped).some(({ beforeCreate }) => beforeCreate && beforeCreate !== firstHook)
  if (wrapped.lockstep === 'vue2' && hasHooks) interceptSetup(wrapped, firstHook)
}

/** `setup` has already run when this is called, so it can only warn. */
export function alignCreation(vm: Vue3Vm, firstHook: Hook): void {
  if (isDev) warnIfSetupRanFirst(vm.$, firstHook)
}

/** An accessor, because the compiler assigns the `setup` of `<script setup>` after the normal `<script>` has run. */
function interceptSetup(wrapped: Options, firstHook: Hook): void {
  let intercepted: Options['setup']
  // A new function for each `setup`: build tools assign one that calls the one before.
  const set = (setup: Options['setup']): void => {
    intercepted =
      setup &&
      ((props, context) => {
        runBeforeCreate(vue.getCurrentInstance() as unknown as Creating, firstHook)
        return setup(props, context)
      })
  }
  set(wrapped.setup)
  Object.defineProperty(wrapped, 'setup', {
    configurable: true,
    enumerable: true,
    get: () => intercepted,
    set,
  })
}

function runBeforeCreate(instance: Creating, firstHook: Hook): void {
  const vm = instance.proxy
  // Reading `$options` fills the cache. Without the Options API it stays empty, and no hook can move.
  const merged = vm.$options && cachedOptions(instance)
  if (merged?.lockstep !== 'vue2' || !claim(instance, CREATION)) return

  const hooks = movedHooks.get(merged) ?? replaceWithOutcomes(merged, firstHook)
  outcomes.set(
    instance,
    hooks.map((hook) => outcomeOf(() => hook.call(vm))),
  )
  // The proxy remembers a name that it did not find, and `setup` has yet to define its own.
  instance.accessCache = Object.create(null)
}

/**
 * Replaces the hooks after `firstHook` in Vue's list with functions that return or throw what those hooks did. Vue then
 * handles their errors as usual.
 */
function replaceWithOutcomes(merged: Options, firstHook: Hook): Hook[] {
  const list = hooksIn(merged, 'beforeCreate')
  const moved = list.splice(list.indexOf(firstHook) + 1)
  moved.forEach((_, index) => {
    list.push(
      hide(function (this: Vue3Vm) {
        return outcomes.get(this.$)![index]()
      }),
    )
  })
  movedHooks.set(merged, moved)
  return moved
}

function outcomeOf(fn: () => unknown): Outcome {
  try {
    const result = fn()
    return () => result
  } catch (error) {
    return () => {
      throw error
    }
  }
}

function warnIfSetupRanFirst(instance: Instance, firstHook: Hook): void {
  const merged = cachedOptions(instance)
  if (merged.lockstep !== 'vue2' || !instance.type.setup || isClaimed(instance, CREATION)) return
  const hooks = hooksIn(merged, 'beforeCreate')
  if (hooks.slice(hooks.indexOf(firstHook)).some((hook) => !hook.hidden)) {
    warn(
      "beforeCreate could not run before setup() in order 'vue2', because one of them is not part of " +
        'what was wrapped. Wrap the finished component: withLockstep(Component, { order }).',
    )
  }
}
