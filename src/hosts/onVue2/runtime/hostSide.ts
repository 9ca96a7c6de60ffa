// A guest as the host sees it. While a guest's setup or one of its hooks runs, a `HostSide` is the host's current
// instance. So composables that were written for Vue 2.7, and those of the main entry, work in a guest.
import { remove, toArray, type Callback, type Data } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import { runAsCurrent } from '../../../internals/vue2'
import { isKeepAlivePhase, PHASES, type Phase } from '../../../internals/phases'
import { islandVmOf, type Vue3Instance, type Provides } from '../../vue3Types'
import type { CreateElement } from '../../vue2Types'
import { borrowed, hostVue } from '../hostVue'
import { activeScope, type EffectScope, type SharedScope } from '../reactivity/scope'
import { currentInstance } from './globalObject'

// Vue's `ErrorCodes`. A lifecycle hook has a string as its code.
const SETUP_FUNCTION = 0
const WATCH_CALLBACK = 3

type CallWithErrorHandling = (
  fn: Callback,
  instance: Vue3Instance | null,
  code: unknown,
  args?: unknown[],
) => unknown

/** The runtime imports this file, and so hands over the functions that are needed here. */
let runtime: {
  callWithErrorHandling: CallWithErrorHandling
  injectHook(code: string, hook: Hook, target: Vue3Instance): void
  registerKeepAliveHook(hook: Hook, code: string, target: Vue3Instance): void
}

/** The bundled runtime's scopes are ours. */
const sharedScopeOf = ({ scope }: Vue3Instance): SharedScope => (scope as object as EffectScope).shared

const phaseNamed = (name: PropertyKey): Phase | undefined => PHASES.find(({ vue2Name }) => vue2Name === name)

/** The host registers a hook by assigning a longer list to `$options`. Here that registers it with Vue 3. */
const optionsHandler: ProxyHandler<HostSide> = {
  get({ $: instance }, key: string) {
    if (key === '_base') return hostVue()
    if (key === 'lockstep') return 'native'
    return phaseNamed(key) ? undefined : (instance.proxy!.$options as Data)[key]
  },
  set(hostSide, key, value: Hook | Hook[]) {
    const phase = phaseNamed(key)
    if (phase) for (const hook of toArray(value)) hostSide._addHook(phase, hook)
    return true
  },
}

/** A class whose instances have all the names of the guest's `this`, apart from `fields`, which are their own. */
function forwardingClass(fields: string[]): new () => object {
  const forwarding = new Proxy(
    {},
    {
      get: (_, key: string, { $: instance }: HostSide) => instance.proxy![key],
      set: (_, key, value, { $: instance }: HostSide) => Reflect.set(instance.proxy!, key, value),
    },
  )
  class Forwarding {}
  for (const name of fields) Object.defineProperty(Forwarding.prototype, name, { writable: true })
  Object.setPrototypeOf(Forwarding.prototype, forwarding)
  return Forwarding
}

const FIELDS = ['$', '$options', '_scope', '_hasHookEvent', '_preWatchers', 'entries', 'posedAsMounted']

/** The members have the names that the host, or the main entry, reads from an instance of Vue 2. */
class HostSide extends /* @__PURE__ */ forwardingClass(FIELDS) {
  readonly _scope: SharedScope
  $options: object = new Proxy<HostSide>(this, optionsHandler)
  _hasHookEvent = false
  /** For each hook that was added here, its entry in Vue 3's list. */
  private entries: WeakMap<Hook, Hook> | undefined = undefined
  private posedAsMounted: boolean | undefined = undefined

  constructor(readonly $: Vue3Instance) {
    super()
    this._scope = sharedScopeOf($)
  }

  get _uid(): number {
    return this.$.uid
  }

  get _isMounted(): boolean {
    return this.posedAsMounted ?? this.$.isMounted
  }

  /** `runAsCurrent` changes this for a moment. */
  set _isMounted(value: boolean) {
    this.posedAsMounted = value === this.$.isMounted ? undefined : value
  }

  get _isBeingDestroyed(): boolean {
    return !this._scope.active
  }

  get _isDestroyed(): boolean {
    return this.$.isUnmounted
  }

  get _inactive(): boolean {
    let instance: Vue3Instance | null = this.$
    while (instance && !instance.isDeactivated) instance = instance.parent
    return !!instance
  }

  get _provided(): Provides {
    return this.$.provides
  }

  set _provided(provides: Provides) {
    this.$.provides = provides
  }

  /** The host's `provide` and `inject` read `$parent._provided`, which must be what Vue 3 would read. */
  get $parent(): object | undefined {
    const { parent } = this.$
    if (!parent) return undefined
    const parentVm = (this.$.proxy!.$parent ?? {}) as Data
    return new Proxy(parentVm, {
      get: (_, key: string) => (key === '_provided' ? parent.provides : parentVm[key]),
    })
  }

  /** Vue Router 3's composables find their page by this. */
  get $vnode(): object | undefined {
    return islandVmOf(this.$)?.$vnode
  }

  get $createElement(): CreateElement {
    return borrowed().createElement
  }

  /** The host's `watchPostEffect` waits for `hook:mounted`. */
  get $once(): (event: string, hook: Hook) => void {
    return (event, hook) => {
      const phase = phaseNamed(event.replace('hook:', ''))
      if (phase) this._addHook(phase, hook)
    }
  }

  _addHook(phase: Phase, hook: Hook): void {
    const { $: instance } = this
    // Vue reads these lists before it runs the matching `before…` hooks, which may add to them.
    for (const code of ['m', 'u', 'um'] as const) instance[code] ??= []
    const entry: Hook = (...args) => hook.apply(instance.proxy, args)
    if (isKeepAlivePhase(phase)) runtime.registerKeepAliveHook(entry, phase.code, instance)
    else runtime.injectHook(phase.code, entry, instance)

    const list = instance[phase.code]!
    ;(this.entries ??= new WeakMap()).set(hook, list[list.length - 1])
  }

  _removeHook(phase: Phase, hook: Hook): void {
    remove(this.$[phase.code], this.entries?.get(hook))
  }

  /** In development Vue throws an error that nobody handles, which would stop the other clean-ups. */
  _reportError(error: unknown): void {
    const fail = (): never => {
      throw error
    }
    try {
      runtime.callWithErrorHandling(fail, this.$, WATCH_CALLBACK)
    } catch (unhandled) {
      console.error(unhandled)
    }
  }
}

export const hostSideOf = (instance: Vue3Instance): HostSide =>
  (sharedScopeOf(instance).hostSide ??= new HostSide(instance)) as HostSide

/** The guest that this file has made current for the host. */
export let guestInHook: Vue3Instance | null = null

export function wrapCallWithErrorHandling(
  callWithErrorHandling: CallWithErrorHandling,
  injectHook: typeof runtime.injectHook,
  registerKeepAliveHook: typeof runtime.registerKeepAliveHook,
): CallWithErrorHandling {
  runtime = { callWithErrorHandling, injectHook, registerKeepAliveHook }

  // Vue 2.7 can make an instance current only around a callback.
  function callAsCurrent(fn: Callback, instance: Vue3Instance, code: unknown, args?: unknown[]): unknown {
    const outer = guestInHook
    let result: unknown
    let scope = activeScope()
    guestInHook = instance
    try {
      runAsCurrent(hostSideOf(instance) as never, () => {
        result = callWithErrorHandling(fn, instance, code, args)
        scope = activeScope()
      })
    } finally {
      // The host's `callHook` goes back to the scope that it found. An `await` in `setup` may have left that one.
      borrowed().setActiveScope(scope)
      guestInHook = outer
    }
    return result
  }

  return (fn, instance, code, args) => {
    const isSetupOrHook = code === SETUP_FUNCTION || typeof code === 'string'
    // The border's own components call no composable of the host's.
    const isGuest = instance?.proxy && !instance.isVue2Instance && !instance.type.isBorder
    return isSetupOrHook && isGuest && instance === currentInstance
      ? callAsCurrent(fn, instance, code, args)
      : callWithErrorHandling(fn, instance, code, args)
  }
}
