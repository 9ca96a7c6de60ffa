// What an instance was made from, as its author wrote it.
import { chainOf, type Definition, type Options } from '../internals/definition'
import { mergedOptions } from '../internals/instance'
import { isFunction, memoize, toArray } from '../internals/utils'
import type { Vm } from '../internals/vm'
import { definitionsOf, globalMixinsOf } from '../lifecycle/names'
import { appOf, creatorOf, isBuiltIn } from './inspect'

/** One options object of a component, and how it comes in. */
export interface Part {
  options: Options
  via?: 'mixin' | 'extends'
}

export interface Description {
  definition: object
  /** The same object for every instance of one component. */
  identity: object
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

/** The compiler of single-file components sets `__name` and `__file`. */
export function labelsOf(options: Options): Pick<Description, 'name' | 'file'> {
  const { name, __name, __file: file } = options as Record<string, string | undefined>
  return { name: name || __name || file?.replace(/^.*[/\\]|\.\w+$/g, '') || 'Anonymous', file }
}

const identitiesIn = /* @__PURE__ */ memoize((): Map<string, object> => new Map())
const EVERY_APP = {}

/**
 * `new Vue({ … })` and `createApp({ … })` get a new object each time that they run. Roots with the same code, wrapped
 * in the same way, are one component: in any app if they have a name, and otherwise within one app.
 */
function identityOfRoot(vm: Vm, definitions: Definition[], parts: Part[]): object {
  const { $options } = vm
  const wrappings = definitions.flatMap((definition) => chainOf(definition)).map(({ lockstep }) => lockstep)
  const code = parts
    .flatMap(({ options }) => Object.entries(options))
    .map(([key, value]) => (isFunction(value) ? `${key} ${value}` : key))
  const key = [$options.name, labelsOf($options).file, $options.lockstep, ...wrappings, ...code].join()
  const identities = identitiesIn($options.name ? EVERY_APP : appOf(vm))
  if (!identities.has(key)) identities.set(key, {})
  return identities.get(key)!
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
  const definition = definitions[definitions.length - 1]
  const { name, file } = labelsOf(vm.$options)
  const isInherited = parts.some(({ options, via }) => via && options['__file'] === file)
  return {
    definition,
    identity: creatorOf(vm) ? identityOfRoot(vm, definitions, parts) : definition,
    name,
    file: isInherited ? undefined : file,
    parts,
    globals: globalMixinsOf(vm).flatMap(writtenChain),
    // An instance that only stands between the two majors is no component of the app's.
    isBuiltIn: isBuiltIn(vm) || 'isBorder' in vm.$options,
  }
}
