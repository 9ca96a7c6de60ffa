// Adds a `beforeCreate` hook that runs before all those of a definition, and after those of global mixins.
import { copyConstructor, type Constructor } from '../../internals/constructor'
import {
  chainOf,
  copyOptions,
  globalOptionsIn,
  hooksIn,
  isMerged,
  type Definition,
  type Options,
} from '../../internals/definition'
import { isFunction, unique } from '../../internals/utils'
import type { Hook } from '../../internals/vm'
import { mergeForeignHooks } from '../names'

/**
 * Returns the options to change for that. Vue's `mergeOptions` merges `extends` first, so the hook goes into the last
 * base of the `extends` chain. Each base is replaced by a copy that has all its members.
 */
export function optionsWithFirstHook(options: Options, firstHook: Hook): Options {
  if (isMerged(options)) return { beforeCreate: withFirstHook(options, firstHook) }
  return { extends: baseWithFirstHook(options.extends, firstHook) }
}

function baseWithFirstHook(base: Definition | undefined, firstHook: Hook): Definition {
  if (!base) return { beforeCreate: firstHook }
  return isFunction(base)
    ? constructorWithFirstHook(base, firstHook)
    : copyOptions(base, optionsWithFirstHook(base, firstHook))
}

export function constructorWithFirstHook(
  constructor: Constructor,
  firstHook: Hook,
  changes?: Options,
): Constructor {
  const adjust = (merged: Options): void => {
    mergeForeignHooks(merged, chainOf(constructor))
    merged.beforeCreate = withFirstHook(merged, firstHook)
  }
  return copyConstructor(constructor, adjust, changes)
}

function withFirstHook(merged: Options, firstHook: Hook): Hook[] {
  const hooks = hooksIn(merged, 'beforeCreate')
  const globals = hooksIn(globalOptionsIn(merged), 'beforeCreate')
  return unique([...hooks.filter((hook) => globals.includes(hook)), firstHook, ...hooks])
}
