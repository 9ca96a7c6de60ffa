// Installed packages, for the entries that run in Node.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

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

/** A built file of this package, as the app in `root` has it installed. */
export const ownFile = (root: string, path: string): string =>
  join(findPackage('vue-lockstep', root) ?? root, 'dist', path)
