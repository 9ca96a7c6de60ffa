// What an instance was made from, as its author wrote it.
import { chainOf, type Definition, type Options } from '../internals/definition'
import { mergedOptions } from '../internals/instance'
import { isFunction, toArray } from '../internals/utils'
import type { Vm } from '../internals/vm'
import { definitionsOf, globalMixinsOf } from '../lifecycle/names'
import { isBuiltIn } from './inspect'

/** One options object of a component, and how it comes in. */
export interface Part {
  options: Options
  via?: 'mixin' | 'extends'
}

export interface Description {
  /** The same object for every instance of one component. */
  definition: object
  name: string
  file?: string
  /** In the order in which Vue merges them. */
  parts: Part[]
  globals: Options[]
  isBuiltIn: boolean
}

const asWritten = (options: Options): Definition => options.lockstepSource ?? options

/** The chain as it was before any translation. */
export const writtenChain = (definition?: Definition): Options[] => chainOf(definition, asWritten)

/** A constructor and its `super`s, as the options that each was given. */
function linksOf(definition: Definition): Options[] {
  const chain = writtenChain(definition)
  const last = chain[chain.length - 1]
  if (!last) return []
  const before = isFunction(definition) && definition.super ? linksOf(definition.super) : []
  return [...before, last]
}

function partsOf(definition: Definition): Part[] {
  const links = linksOf(definition)
  // Tools such as Test Utils extend a component to add a hook. That makes no new component.
  const firstOwn = links.map(({ name, render, template }) => !!(name || render || template)).lastIndexOf(true)
  return links.flatMap((link, index): Part[] => {
    const inherited = index < firstOwn ? 'extends' : undefined
    return [
      ...writtenChain(link.extends).map((options): Part => ({ options, via: 'extends' })),
      ...toArray(link.mixins)
        .flatMap(writtenChain)
        .map((options): Part => ({ options, via: inherited ?? 'mixin' })),
      { options: link, via: inherited },
    ]
  })
}

const descriptions = /* @__PURE__ */ new WeakMap<Options, Description>()

export function describeInstance(vm: Vm): Description {
  // On Vue 3 there is no merge yet during `setup`.
  const merged = mergedOptions(vm) ?? vm.$options
  if (!descriptions.has(merged)) descriptions.set(merged, describe(vm))
  return descriptions.get(merged)!
}

function describe(vm: Vm): Description {
  const definitions = definitionsOf(vm)
  const parts = definitions.flatMap(partsOf)
  // The compiler of single-file components sets `__name` and `__file`.
  const { name, __name, __file } = vm.$options as Record<string, string | undefined>
  const isInherited = parts.some(({ options, via }) => via && options['__file'] === __file)
  return {
    definition: definitions[definitions.length - 1],
    name: name || __name || __file?.replace(/^.*[/\\]|\.\w+$/g, '') || 'Anonymous',
    file: isInherited ? undefined : __file,
    parts,
    globals: globalMixinsOf(vm).flatMap(writtenChain),
    // An instance that only stands between the two majors is no component of the app's.
    isBuiltIn: isBuiltIn(vm) || 'isBorder' in vm.$options,
  }
}
