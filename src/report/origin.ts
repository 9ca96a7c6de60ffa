// Decides whether a component is the app's or a dependency's. Its path is not enough, since a library's build also
// leaves paths such as `src/select.vue`.
import type { Definition, Options } from '../internals/definition'
import { isFunction } from '../internals/utils'
import type { Vm } from '../internals/vm'
import { declaredOriginOf, isDeclared } from './dependencies'
import { describeInstance, labelsOf } from './describe'
import { authorOf, creatorOf, isHotReloaded } from './inspect'
import { keyOf, registrationOf } from './registrations'
import { APP, dependencyAt, UNKNOWN, type Origin } from './stack'

/** What can be seen of a component, with or without an instance. */
interface Clues {
  /** What it is registered by. */
  key: object
  name: string
  file?: string
  options: Options
  /** The component whose template holds it. */
  author?: Vm
  /** Whose code made the instance, if that was done by hand. */
  creator?: Origin
  isRoot?: boolean
  /** Whether a dev server follows its file; `false` if one follows others, and not this. */
  isHotReloaded?: boolean
}

const origins = /* @__PURE__ */ new WeakMap<Vm, Origin>()

export function originOf(vm: Vm): Origin {
  if (!origins.has(vm)) origins.set(vm, findOrigin(cluesOf(vm)))
  return origins.get(vm)!
}

export const originOfFunctional = (options: Options, author: Vm): Origin =>
  findOrigin({ ...labelsOf(options), key: keyOf(options), options, author })

function cluesOf(vm: Vm): Clues {
  const { definition, name, file } = describeInstance(vm)
  return {
    ...{ name, file },
    key: keyOf(definition as Definition),
    options: vm.$options,
    author: authorOf(vm),
    creator: creatorOf(vm),
    isRoot: !vm.$parent,
    isHotReloaded: isHotReloaded(vm) || (isBelowHotReload(vm) ? false : undefined),
  }
}

function findOrigin({ key, name, file, options, author, creator, isRoot, isHotReloaded }: Clues): Origin {
  const byPath = file && dependencyAt(file)
  if (byPath) return byPath
  if (isHotReloaded) return APP
  const declared = declaredOriginOf(file ?? (options.name ? name : undefined))
  if (declared) return declared

  const registration = registrationOf(key)
  const registrar =
    registration?.caller ?? (author && isPartOf(author, key, file) ? originOf(author) : creator)
  if (registrar?.origin === 'dependency') return registrar
  // The app may have written this component, or imported it from a package. Only a root component is surely the app's.
  if (!file) return isRoot && registrar ? registrar : UNKNOWN

  const isFromAnotherBuild =
    isHotReloaded === false ||
    isFunction(options.install) ||
    (registration?.isByPlugin && !/^(src\/|\/|\w:)/.test(file))
  return isFromAnotherBuild ? { origin: 'dependency', package: author && originOf(author).package } : APP
}

/** A render function needs no registration, so what a declared dependency renders is its own unless it has a file. */
const isPartOf = (author: Vm, key: object, file?: string): boolean =>
  registersLocally(author, key) || (!file && isDeclared(originOf(author)))

const registersLocally = (author: Vm, key: object): boolean =>
  describeInstance(author).parts.some(({ options }) =>
    Object.values(options.components ?? {}).some((definition) => definition && keyOf(definition) === key),
  )

/** A dev server follows every file that it compiles. */
const isBelowHotReload = ({ $parent }: Vm): boolean =>
  !!$parent && (isHotReloaded($parent) || isBelowHotReload($parent))
