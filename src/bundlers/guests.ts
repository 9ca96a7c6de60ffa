// The packages of an app that get Vue 3's API: those that it names, and what they depend on.
import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findPackage, manifestIn } from '../internals/packages'
import { replacementFor } from './specifiers'

/** These must see the app's real Vue, whoever depends on them. */
const NEVER_GUESTS = /^(vue|vue-lockstep|vue-demi|@vue\/(?!devtools).*)$/

/** A peer is the app's own choice. It is taken along only if it cannot be one for Vue 2. */
function needsVue3(folder: string): boolean {
  const range = manifestIn(folder).peerDependencies?.vue
  return !!range && /(^|[^\d.])3/.test(range) && !/(^|[^\d.])2/.test(range)
}

function dependenciesOf(folder: string): string[] {
  const { dependencies, optionalDependencies, peerDependencies } = manifestIn(folder)
  const find = (names: object = {}): string[] =>
    Object.keys(names).flatMap((name) => (NEVER_GUESTS.test(name) ? [] : (findPackage(name, folder) ?? [])))
  return [...find(dependencies), ...find(optionalDependencies), ...find(peerDependencies).filter(needsVue3)]
}

function findNamed(name: string, root: string): string {
  if (NEVER_GUESTS.test(name)) {
    throw new Error(
      `[vue-lockstep] packages names "${name}", which must keep the app's own Vue. Take it out of the list.`,
    )
  }
  const folder = findPackage(name, root)
  if (folder) return folder
  throw new Error(
    `[vue-lockstep] packages names "${name}", which is not installed in ${root}. Install it, or correct the name.`,
  )
}

const withSlashes = (path: string): string => path.replace(/\\/g, '/').replace(/\/$/, '')

export class Guests {
  /** The names under which they are installed. */
  readonly names: string[]
  private readonly folders: string[]
  private readonly verdicts = new Map<string, boolean>()

  constructor(
    named: string[],
    readonly root: string,
  ) {
    const folders = new Set(named.map((name) => findNamed(name, root)))
    for (const folder of folders) for (const dependency of dependenciesOf(folder)) folders.add(dependency)
    this.folders = [...folders].map(withSlashes)
    this.names = [...new Set([...named, ...[...folders].map((folder) => manifestIn(folder).name)])]
  }

  /** Whether the module `id` is a guest's. */
  holds(id: string): boolean {
    const folder = dirname(id.replace(/^\0|\?.*/g, ''))
    if (!this.verdicts.has(folder)) this.verdicts.set(folder, this.holdsFolder(folder))
    return this.verdicts.get(folder)!
  }

  /** What the module `importer` must get for `specifier`, if that is something else: a file, or a specifier for the app's root. */
  redirect(specifier: string, importer: string | undefined, isRequire = false): string | undefined {
    const replacement = replacementFor(specifier)
    if (!importer || !(replacement || specifier === 'vue-demi') || !this.holds(importer)) return undefined
    if (replacement) return replacement
    // vue-demi ships a build for each major. The app has the one for 2.7, and guests get the other.
    const demi = findPackage('vue-demi', dirname(importer.replace(/^\0/, '')))
    return demi && join(demi, 'lib/v3', isRequire ? 'index.cjs' : 'index.mjs')
  }

  /** The ES module build of the guest `name`, if only bundlers would find it. */
  moduleBuildOf(name: string): string | undefined {
    const folder = this.names.includes(name) && findPackage(name, this.root)
    if (!folder) return undefined
    const { module, exports } = manifestIn(folder)
    return module && !exports ? join(folder, module) : undefined
  }

  private holdsFolder(given: string): boolean {
    const folder = `${withSlashes(existsSync(given) ? realpathSync(given) : given)}/`
    const isIn = (guest: string): boolean =>
      folder.startsWith(`${guest}/`) && !folder.includes('/node_modules/', guest.length)
    return folder.endsWith('/vue-demi/lib/v3/') || this.folders.some(isIn)
  }
}
