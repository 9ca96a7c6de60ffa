// Vue 3 runs `setup` first. In order 'vue2' it begins with the `beforeCreate`
// hooks, and Vue is given their outcomes when it comes to run them.
import * as vue from 'vue-demi'
import { claim, CREATION, isClaimed } from '../internals/claims'
import { chainOf, hooksIn, type Options } from '../internals/definition'
import { isDev, warn } from '../internals/dev'
import { hide } from '../internals/hidden'
import type { Hook } from '../internals/vm'
import { cachedOptions, type Instance, type Vue3Vm } from '../internals/vue3'

interface Creating extends Instance {
  /** Where the public instance found each name, or that it found none. */
  accessCache: object
}

/** Returns what a hook returned, or throws what it threw. */
type Outcome = () => unknown

const movedHooks = /* @__PURE__ */ new WeakMap<Options, Hook[]>()
const outcomes = /* @__PURE__ */ new WeakMap<Instance, Outcome[]>()

export function prepareCreation(wrapped: Options, lead: Hook): void {
  // Most definitions have no `beforeCreate` to move, and keep their `setup` as it is.
  const hasHooks = chainOf(wrapped).some(({ beforeCreate }) => beforeCreate && beforeCreate !== lead)
  if (wrapped.lockstep === 'vue2' && hasHooks) interceptSetup(wrapped, lead)
}

/** By now it is too late to move anything. */
export function alignCreation(vm: Vue3Vm, lead: Hook): void {
  if (isDev) warnIfSetupRanFirst(vm.$, lead)
}

/** An accessor, because the compiler assigns the `setup` of `<script setup>` after the normal `<script>` has run. */
function interceptSetup(wrapped: Options, lead: Hook): void {
  let intercepted: Options['setup']
  // A new function for each `setup`: build tools assign one that calls the one before.
  const set = (setup: Options['setup']): void => {
    intercepted =
      setup &&
      ((props, context) => {
        runBeforeCreate(vue.getCurrentInstance() as unknown as Creating, lead)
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

function runBeforeCreate(instance: Creating, lead: Hook): void {
  const vm = instance.proxy
  // Reading `$options` fills the cache. Without the Options API it stays empty, and no hook can move.
  const merged = vm.$options && cachedOptions(instance)
  if (merged?.lockstep !== 'vue2' || !claim(instance, CREATION)) return

  const hooks = movedHooks.get(merged) ?? replaceWithOutcomes(merged, lead)
  outcomes.set(
    instance,
    hooks.map((hook) => outcomeOf(() => hook.call(vm))),
  )
  // The proxy remembers a name that it did not find, and `setup` has yet to define its own.
  instance.accessCache = Object.create(null)
}

/** Takes the hooks after `lead` out of Vue's list. Vue handles a failure of their stand-ins as it would theirs. */
function replaceWithOutcomes(merged: Options, lead: Hook): Hook[] {
  const list = hooksIn(merged, 'beforeCreate')
  const moved = list.splice(list.indexOf(lead) + 1)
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

function warnIfSetupRanFirst(instance: Instance, lead: Hook): void {
  const merged = cachedOptions(instance)
  if (merged.lockstep !== 'vue2' || !instance.type.setup || isClaimed(instance, CREATION)) return
  const hooks = hooksIn(merged, 'beforeCreate')
  if (hooks.slice(hooks.indexOf(lead)).some((hook) => !hook.hidden)) {
    warn(
      "beforeCreate could not run before setup() in order 'vue2', because one of them is not part of " +
        'what was wrapped. Wrap the finished component: withLockstep(Component, { order }).',
    )
  }
}
