// Installed packages, for the entries that run in Node.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { accepts, checkTool, type Tool } from './tools'

/** Looks as Node does, but also finds a package that does not export its manifest. */
export function findPackage(name: string, from: string): string | undefined {
  if (process.versions.pnp) return findWithPlugAndPlay(name, from)
  const folder = join(from, 'node_modules', name)
  if (existsSync(join(folder, 'package.json'))) return realpathSync(folder)
  return dirname(from) === from ? undefined : findPackage(name, dirname(from))
}

/** Yarn's Plug'n'Play has no `node_modules`, but an API that says where a package is. */
function findWithPlugAndPlay(name: string, from: string): string | undefined {
  const issuer = join(from, 'package.json')
  try {
    return createRequire(issuer)('pnpapi').resolveToUnqualified(name, issuer) ?? undefined
  } catch {
    return undefined
  }
}

/** A package's `package.json`, as far as it is read here. */
export interface Manifest {
  name: string
  version: string
  module?: string
  exports?: unknown
  dependencies?: Record<string, string>
  optionalDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export function versionOf(name: string, from: string): string | undefined {
  const folder = findPackage(name, from)
  return folder && manifestIn(folder).version
}

/** The folder of `tool`, which may be installed under any of `names`. Throws unless one of those has a release that works. */
export function findTool(user: string, tool: Tool, from: string, names: string[] = [tool.name]): string {
  const installed = names.filter((name) => findPackage(name, from))
  const name = installed.find((each) => accepts(tool, versionOf(each, from))) ?? installed.at(-1) ?? tool.name
  checkTool(`${user} in ${from}`, tool, versionOf(name, from))
  return findPackage(name, from)!
}

/** A built file of this package, as the app in `root` has it installed. */
export const ownFile = (root: string, path: string): string =>
  join(findPackage('vue-lockstep', root) ?? root, 'dist', path)
