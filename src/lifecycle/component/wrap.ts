// Applies the hook names, the hook order, the creation order and the teardown timing to one definition.
import { alignCreation, prepareCreation } from '../creation'
import { checkInstance } from '../../internals/probes/check'
import { chainOf, copyOptions, type Definition, type Options } from '../../internals/definition'
import { isDev } from '../../internals/dev'
import { hide } from '../../internals/hidden'
import { isGuest, mergedOptions } from '../../internals/instance'
import { isFunction } from '../../internals/utils'
import type { Hook, Vm } from '../../internals/vm'
import { checkRoots } from '../../light'
import { mergeDebugHooks, settleNames, translateNames } from '../names'
import { alignOrder } from '../order'
import type { Order } from '../../internals/phases'
import { alignTeardown } from '../teardown'
import { constructorWithFirstHook, optionsWithFirstHook } from './firstHook'

/** A copy of `definition` that follows `order`; by default its own, if it has been wrapped before. */
export function wrap(definition: Definition, order: Order = ownOrder(definition)): Definition {
  const chain = chainOf(definition)
  const translated = translateNames(definition)
  const settled = new WeakSet<Options>()

  const firstHook: Hook = hide(function () {
    if (isGuest(this)) return
    if (isDev) checkInstance(this)
    if (translated !== definition) settleOnce(this, chain, settled)
    if (!isFunction(wrapped)) showAsWritten(this.$options, wrapped, definition as Options)
    if (isDev) mergeDebugHooks(this)
    if (isDev) checkRoots(this)
    alignOrder(this)
    alignCreation(this, firstHook)
    alignTeardown(this)
  })

  const wrapped = isFunction(translated)
    ? constructorWithFirstHook(translated, firstHook, { lockstep: order })
    : copyOptions(translated, { ...optionsWithFirstHook(translated, firstHook), lockstep: order })
  if (!isFunction(wrapped)) prepareCreation(wrapped, firstHook)
  return wrapped
}

/** This reads the options that were written. A constructor's merged options also hold the order that the plugin set. */
function ownOrder(definition: Definition): Order {
  const candidates = isFunction(definition) ? chainOf(definition) : [definition]
  return candidates.flatMap(({ lockstep }) => lockstep ?? []).pop() ?? 'vue3'
}

function settleOnce(vm: Vm, chain: Options[], settled: WeakSet<Options>): void {
  const merged = mergedOptions(vm)
  if (!settled.has(merged)) settleNames(vm, merged, chain)
  settled.add(merged)
}

/** Vue has merged the copies of `extends` and `mixins` by now. Code that reads them from `$options` gets the originals. */
function showAsWritten(options: Options, wrapped: Options, written: Options): void {
  if (options.extends === wrapped.extends) options.extends = written.extends
  if (wrapped.mixins !== written.mixins && options.mixins === wrapped.mixins) options.mixins = written.mixins
}
