// Decides whether a component is the app's or a dependency's. Its path is not enough, since a library's build also
// leaves paths such as `src/select.vue`.
import { sourceOf, type Definition, type Options } from '../internals/definition'
import { isFunction, isObject } from '../internals/utils'
import type { App, Vm } from '../internals/vm'
import { describeInstance, writtenChain } from './describe'
import { authorOf, creatorOf, isHotReloaded } from './inspect'
import { APP, dependencyAt, originOfCaller, UNKNOWN, type Origin } from './stack'

interface Registration {
  caller: Origin
  isByPlugin: boolean
}

interface Registry extends App {
  use(...args: unknown[]): unknown
  component(name: string, definition?: Definition): unknown
}

/** The key is the options object that the author wrote. */
const registrations = /* @__PURE__ */ new WeakMap<Definition, Registration>()

/** Notes who registers each global component and mixin from now on. */
export function watchRegistrations(app: App): void {
  const registry = app as Registry
  const { use, component, mixin } = registry
  let installing = 0

  function register(definitions: Definition[], caller: Origin): void {
    for (const definition of definitions)
      registrations.set(definition, { caller, isByPlugin: installing > 0 })
  }
  registry.use = function (...args) {
    installing++
    try {
      return use.apply(this, args)
    } finally {
      installing--
    }
  }
  registry.component = function (name, definition) {
    if (isObject(definition)) register([sourceOf(definition)], originOfCaller())
    return component.call(this, name, definition)
  }
  registry.mixin = function (definition) {
    register(writtenChain(definition), originOfCaller())
    return mixin.call(this, definition)
  }
}

export const originOfGlobalMixin = (options: Options): Origin => registrations.get(options)?.caller ?? UNKNOWN

const origins = /* @__PURE__ */ new WeakMap<Vm, Origin>()

export function originOf(vm: Vm): Origin {
  if (!origins.has(vm)) origins.set(vm, findOrigin(vm))
  return origins.get(vm)!
}

function findOrigin(vm: Vm): Origin {
  const { definition, file } = describeInstance(vm)
  const byPath = file && dependencyAt(file)
  if (byPath) return byPath
  if (isHotReloaded(vm)) return APP

  const own = sourceOf(definition as Definition)
  const author = authorOf(vm)
  const registration = registrations.get(own)
  const registrar =
    registration?.caller ?? (author && registersLocally(author, own) ? originOf(author) : creatorOf(vm))
  if (registrar?.origin === 'dependency') return registrar
  // The app may have written this component, or imported it from a package. Only a root component is surely the app's.
  if (!file) return !vm.$parent && registrar ? registrar : UNKNOWN

  const isFromAnotherBuild =
    isBelowHotReload(vm) ||
    isFunction(vm.$options.install) ||
    (registration?.isByPlugin && !/^(src\/|\/|\w:)/.test(file))
  return isFromAnotherBuild ? { origin: 'dependency', package: author && originOf(author).package } : APP
}

const registersLocally = (author: Vm, own: Definition): boolean =>
  describeInstance(author).parts.some(({ options }) =>
    Object.values(options.components ?? {}).some((definition) => definition && sourceOf(definition) === own),
  )

/** A dev server follows every file that it compiles. */
const isBelowHotReload = ({ $parent }: Vm): boolean =>
  !!$parent && (isHotReloaded($parent) || isBelowHotReload($parent))
