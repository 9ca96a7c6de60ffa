// Reads and copies component definitions, in all the forms that Vue takes.
import { ownOptions } from './constructor'
import { isDev } from './dev'
import { isVue2 } from './major'
import type { Definition, Options } from './options'
import { isFunction, toArray } from './utils'
import type { Hook } from './vm'

export type { Definition, Options }

/** The hooks that `options` holds under `name`. */
export const hooksIn = (options: Options, name: string): Hook[] => toArray(options[name] as Hook | Hook[])

/** Merged options already hold what their mixins gave, and Vue 2 does not read those again. */
export const isMerged = (options: Options): boolean => !!options._base

/** The merge of Vue 2's global mixins, given options that came from it. On Vue 3 this is empty. */
export const globalOptionsIn = (merged: Options): Options => merged._base?.options ?? {}

/**
 * False for what has no hooks of its own: a functional component, a Vue 2 async
 * factory, a Vapor component, and Vue 3's async wrapper, whose getters a copy would freeze.
 */
export function hasLifecycle(definition: Definition): boolean {
  if (isFunction(definition)) return isConstructor(definition) && !definition.options.functional
  return isVue2 ? !definition.functional : !definition.__asyncLoader && !isVaporComponent(definition)
}

export const isVaporComponent = (definition: object): boolean => '__vapor' in definition

/** Whether `definition` came from `Vue.extend`. */
export const isConstructor = (definition: object): boolean => isFunction(definition) && 'super' in definition

/**
 * Every options object that goes into a definition, in the order in which Vue merges them.
 * Global mixins are not among them. `resolve` may give another definition in place of each.
 */
export function chainOf(definition?: Definition, resolve?: (options: Options) => Definition): Options[] {
  const walk = (part?: Definition): Options[] => chainOf(part, resolve)
  if (!definition) return []
  if (isFunction(definition)) {
    // This reads the written options. A constructor's merged `options` keep only the last hook of a name that Vue does
    // not know.
    const isBase = definition.options?._base === definition
    return isBase ? [] : [definition.super, ownOptions(definition)].flatMap(walk)
  }
  if (isMerged(definition)) return [definition]
  const resolved = resolve ? resolve(definition) : definition
  if (resolved !== definition) return walk(resolved)
  return [...[definition.extends, ...toArray(definition.mixins)].flatMap(walk), definition]
}

/** The very object that an author wrote, given a copy of it or a constructor that was made from it. */
export function sourceOf(definition: Definition): Definition {
  const source = isFunction(definition) ? definition.extendOptions : definition.lockstepSource
  return source ? sourceOf(source) : definition
}

/** A copy of `options` with `changes`. It inherits what they inherit, since Vue reads that too. */
export function copyOptions(options: Options, changes?: Options): Options {
  const copy = { ...options, ...changes }
  // Vue 2 caches a definition's constructors here, and the copy needs its own.
  if (options._Ctor) copy._Ctor = undefined
  if (isDev && !isMerged(options)) copy.lockstepSource = options
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(options))
}

/** For a class that stands for its options on Vue 3, those options. Otherwise `definition` itself. */
export const optionsOfClass = <T extends object>(definition: T): T =>
  (isFunction(definition) && (definition as { __vccOpts?: T }).__vccOpts) || definition

/** The events in the `emits` option, which Vue 2 leaves as it was written: a list or an object. */
export const declaredEvents = ({ emits }: Options): string[] =>
  Array.isArray(emits) ? emits : Object.keys(emits ?? {})
