// The Options API, in terms of the Composition API.
import { BEFORE_CREATE, CREATED, PHASES, type Phase } from '../../../phases'
import { inject, provide } from '../component/inject'
import type { Instance } from '../component/instance'
import { addHook } from '../component/lifecycle'
import { callWithAsyncErrorHandling } from '../errors/handle'
import { computed } from '../reactivity/computed'
import { isRef } from '../reactivity/flags'
import { reactive } from '../reactivity/reactive'
import type { Ref } from '../reactivity/ref'
import {
  defineAccessor,
  isArray,
  isHandler,
  isRecord,
  toArray,
  type Data,
  type Handler,
} from '../shared/values'
import { injectionsOf, resultOf } from './merge'
import { applyWatchOption } from './watch'

/** Call with the instance current, after its `setup`. */
export function applyOptions(instance: Instance): void {
  const { options } = instance.definition
  const { proxy, ctx } = instance
  const boundHooks = ({ name }: Phase): Handler[] =>
    toArray(options[name] as Handler).map((hook) => hook.bind(proxy))

  if (options.beforeCreate)
    callWithAsyncErrorHandling(boundHooks(BEFORE_CREATE), instance, BEFORE_CREATE.code)
  if (options.inject) applyInjections(ctx, injectionsOf(options.inject))
  for (const name in options.methods as Data) {
    const method = (options.methods as Data)[name]
    if (isHandler(method)) ctx[name] = method.bind(proxy)
  }
  const data = options.data && resultOf(options.data, proxy)
  if (isRecord(data)) instance.data = reactive(data)
  if (options.computed) applyComputed(instance, options.computed as Data)
  if (options.watch) applyWatchOption(instance, options.watch as Data)
  if (options.provide) applyProvide(resultOf(options.provide, proxy))
  if (options.created) callWithAsyncErrorHandling(boundHooks(CREATED), instance, CREATED.code)

  for (const phase of PHASES) {
    if (options[phase.name]) for (const hook of boundHooks(phase)) addHook(instance, phase, hook)
  }
  if (isArray(options.expose)) applyExpose(instance, options.expose)
}

function defineUnwrapped(target: Data, name: string, held: Ref): void {
  defineAccessor(
    target,
    name,
    () => held.value,
    (value) => void (held.value = value),
  )
}

function applyInjections(ctx: Data, injections: Data): void {
  for (const [name, option] of Object.entries(injections)) {
    const spec = isRecord(option) ? option : { from: option }
    const key = (spec.from ?? name) as PropertyKey
    const value = 'default' in spec ? inject(key, spec.default, true) : inject(key)
    if (isRef(value)) defineUnwrapped(ctx, name, value)
    else ctx[name] = value
  }
}

function applyComputed({ proxy, ctx }: Instance, definitions: Data): void {
  for (const [name, option] of Object.entries(definitions)) {
    const { get, set } = (isHandler(option) ? { get: option } : option) as { get?: Handler; set?: Handler }
    const value = computed({ get: (previous) => get?.call(proxy, proxy, previous), set: set?.bind(proxy) })
    defineUnwrapped(ctx, name, value)
  }
}

function applyProvide(provided: Data): void {
  for (const key of Reflect.ownKeys(provided)) provide(key, provided[key as string])
}

function applyExpose(instance: Instance, names: string[]): void {
  const exposed = (instance.exposed ??= {})
  const proxy = instance.proxy!
  for (const name of names) {
    defineAccessor(
      exposed,
      name,
      () => proxy[name],
      (value) => void (proxy[name] = value),
    )
  }
}
