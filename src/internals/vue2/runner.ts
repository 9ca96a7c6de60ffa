// Runs hooks at a moment of the layer's choosing, as Vue 2 would run them at its own.
import type { Constructor } from '../constructor'
import { isPromise, noop } from '../utils'
import type { Hook } from '../vm'
import { handleError } from './errors'
import type { VNodeHooks, Vue2Vm } from './instance'

const hooksByBase = /* @__PURE__ */ new WeakMap<Constructor, Required<VNodeHooks>>()

/** What Vue does with any component's placeholder, before directives and transitions add to it. */
export function placeholderHooks(vm: Vue2Vm): Required<VNodeHooks> {
  const base = vm.$options._base!
  let hooks = hooksByBase.get(base)
  if (!hooks) {
    hooks = vm.$createElement({}).data!.hook as Required<VNodeHooks>
    hooksByBase.set(base, hooks)
  }
  return hooks
}

/**
 * Runs `fn` with `vm` as the current instance, and with no dependency tracking. Only Vue's `callHook` can do that, and
 * it is not exported. So `fn` is made the instance's only `mounted` hook, and the `insert` vnode hook is called to run
 * it.
 */
export function runAsCurrent(vm: Vue2Vm, fn: () => void): void {
  const { insert } = placeholderHooks(vm)
  const { $options, _isMounted } = vm
  let hasHookEvent = false
  let failure: { error: unknown } | undefined

  const mounted = (): void => {
    vm.$options = $options
    vm._isMounted = _isMounted
    try {
      fn()
    } catch (error) {
      failure = { error }
    }
    // Vue's `callHook` emits `hook:mounted` afterwards if `_hasHookEvent` is set.
    hasHookEvent = vm._hasHookEvent
    vm._hasHookEvent = false
  }
  vm.$options = { mounted: [mounted] }
  vm._isMounted = false
  insert({ componentInstance: vm, data: {} })
  vm._hasHookEvent = hasHookEvent
  if (failure) throw failure.error
}

/** Call inside `runAsCurrent`. Runs `hooks` as those of the option `name`. One that fails stops no other. */
export function invokeHooks(vm: Vue2Vm, name: string, hooks: Hook[]): void {
  // As in Vue, a hook that is added meanwhile misses this round.
  for (let index = 0, count = hooks.length; index < count; index++) {
    try {
      const result = hooks[index].call(vm)
      if (isPromise(result))
        result.then(noop, (error) => handleError(error, vm, `${name} hook (Promise/async)`))
    } catch (error) {
      handleError(error, vm, `${name} hook`)
    }
  }
}

/** Runs the instance's hooks of the option `name`, and then its hook event. */
export function callHook(vm: Vue2Vm, name: string): void {
  const hooks = vm.$options[name] as Hook[] | undefined
  if (!hooks && !vm._hasHookEvent) return
  runAsCurrent(vm, () => {
    if (hooks) invokeHooks(vm, name, hooks)
    if (vm._hasHookEvent) vm.$emit(`hook:${name}`)
  })
}

/** A component of `vue-lockstep/vue` reports its errors through Vue 3's error handling. */
export function reportError(vm: Vue2Vm & { _reportError?(error: unknown): void }, error: unknown): void {
  if (vm._reportError) vm._reportError(error)
  else runAsCurrent(vm, () => handleError(error, vm, 'watcher callback'))
}
