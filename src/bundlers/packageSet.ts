// The packages that an option names, together with what they depend on.
import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import intersects from 'semver/ranges/intersects.js'
import validRange from 'semver/ranges/valid.js'
import { findPackage, manifestIn } from '../internals/packages'

/** These must see the app's real Vue, whoever depends on them. */
const NEVER_INCLUDED = /^(vue|vue-lockstep|vue-demi|@vue\/(?!devtools).*)$/

/** Whether the package's peer range allows `major`, and not the other one. */
export function needsMajor(folder: string, major: 2 | 3): boolean {
  // A range such as `workspace:*` says nothing.
  const range = validRange(manifestIn(folder).peerDependencies?.vue) ?? '*'
  const allows = (number: number): boolean => intersects(range, `${number}.x`, { includePrerelease: true })
  return allows(major) && !allows(major === 2 ? 3 : 2)
}

/** One spelling for each path. On Windows, tools differ in the case of the drive letter too. */
export const withSlashes = (path: string): string =>
  path
    .replace(/\\/g, '/')
    .replace(/\/$/, '')
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase())

/** The file that a bundler's id of a module stands for. */
export const fileOf = (id: string): string => withSlashes(id.replace(/^\0|\?.*/g, ''))

/** Whether the id is that of a `.vue` file, or of one of its blocks. */
export const isOfVueFile = (id: string): boolean => /\.vue($|\?)|[?&]vue\b/.test(id)

/** The package that a specifier such as `@scope/name/file.js` names. */
export const packageNameIn = (specifier: string): string => /^(@[^/]+\/)?[^/]*/.exec(specifier)![0]

export class PackageSet {
  /** The names under which they are installed. */
  readonly names: string[]
  readonly folders: string[]
  private readonly verdicts = new Map<string, boolean>()

  constructor(
    readonly named: string[],
    readonly root: string,
    private readonly major: 2 | 3,
    private readonly optionName: string,
  ) {
    const folders = new Set(named.map((name) => this.findNamed(name)))
    for (const folder of folders)
      for (const dependency of this.dependenciesOf(folder)) folders.add(dependency)
    this.folders = [...folders].map(withSlashes)
    this.names = [...new Set([...named, ...[...folders].map((folder) => manifestIn(folder).name)])]
  }

  /** Whether the module `id` belongs to one of the packages. */
  holds(id: string): boolean {
    const folder = dirname(fileOf(id))
    if (!this.verdicts.has(folder)) this.verdicts.set(folder, this.holdsFolder(folder))
    return this.verdicts.get(folder)!
  }

  /** Node loads an external package as it is, so one that uses Vue would get the app's own. */
  checkExternal(specifier: string, where: string): void {
    const name = packageNameIn(specifier)
    const usesVue = (folder: string): boolean => manifestIn(folder).name === name && this.usesVue(folder)
    if (this.named.includes(name) || (this.names.includes(name) && this.folders.some(usesVue)))
      throw new Error(
        `[vue-lockstep] "${name}" is among ${where}, and must be bundled to get Vue ${this.major}'s API. Take it out of them.`,
      )
  }

  /** The ES module build of the package `name`, if only bundlers would find it. */
  moduleBuildOf(name: string): string | undefined {
    const folder = this.names.includes(name) && findPackage(name, this.root)
    if (!folder) return undefined
    const { module, exports } = manifestIn(folder)
    return module && !exports ? join(folder, module) : undefined
  }

  private findNamed(name: string): string {
    const problem = (text: string): Error =>
      new Error(`[vue-lockstep] ${this.optionName} names "${name}", ${text}`)
    if (NEVER_INCLUDED.test(name))
      throw problem("which must keep the app's own Vue. Take it out of the list.")
    const folder = findPackage(name, this.root)
    if (!folder) throw problem(`which is not installed in ${this.root}. Install it, or correct the name.`)
    return folder
  }

  /** A peer is the app's own choice. It is included only if it cannot run on the app's Vue. */
  private dependenciesOf(folder: string): string[] {
    const { dependencies, optionalDependencies, peerDependencies } = manifestIn(folder)
    const find = (names: object = {}): string[] =>
      Object.keys(names).flatMap((name) =>
        NEVER_INCLUDED.test(name) ? [] : (findPackage(name, folder) ?? []),
      )
    const peers = find(peerDependencies).filter((peer) => needsMajor(peer, this.major))
    return [...find(dependencies), ...find(optionalDependencies), ...peers]
  }

  private usesVue(start: string): boolean {
    const folders = new Set([start])
    for (const folder of folders) {
      const { dependencies, peerDependencies } = manifestIn(folder)
      const names = Object.keys({ ...dependencies, ...peerDependencies })
      if (names.some((name) => /^(vue|vue-demi|@vue\/(runtime-.*|reactivity))$/.test(name))) return true
      for (const dependency of this.dependenciesOf(folder)) folders.add(dependency)
    }
    return false
  }

  private holdsFolder(given: string): boolean {
    const realPathOf = (path: string): string =>
      `${withSlashes(existsSync(path) ? realpathSync(path) : path)}/`
    const [folder, root] = [realPathOf(given), realPathOf(this.root)]
    function isIn(member: string): boolean {
      // A linked library may have the app inside its own folder, as a playground.
      const isAppInside = root.startsWith(`${member}/`) && root !== `${member}/`
      if (isAppInside && folder.startsWith(root)) return false
      return folder.startsWith(`${member}/`) && !folder.includes('/node_modules/', member.length)
    }
    return this.folders.some(isIn)
  }
}
