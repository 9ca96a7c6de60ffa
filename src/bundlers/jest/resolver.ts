import { dirname, isAbsolute, join } from 'node:path'
import { check } from '../../internals/arguments'
import { versionOf } from '../../internals/packages'
import { checkTool, JEST } from '../../internals/tools'
import { Guests } from '../guests'
import { readOptions } from '../options'

/** What Jest gives a resolver, as far as it is used here. */
export interface ResolverOptions {
  basedir: string
  rootDir?: string
  defaultResolver(specifier: string, options: never): string
}

/**
 * Jest does not tell a resolver its version, and swallows what a resolver throws. So the version is read when the
 * resolver is made, from the installation whose script this process runs.
 */
function checkJest(): void {
  const version = versionOf('jest', dirname(process.argv[1] ?? ''))
  if (version) checkTool('createResolver()', JEST, version)
}

/**
 * Makes a Jest resolver that gives `vue3.packages` Vue 3's API, as the bundler plugins do.
 *
 * @example
 * // jest.resolver.cjs, which the option `resolver` names
 * module.exports = require('vue-lockstep/jest').createResolver({ vue3: { packages: ['element-plus'] } })
 */
export function createResolver(given: {
  vue3?: { packages?: string[]; files?: string[] }
  /** Another name for `vue3.packages`. */
  packages?: string[]
}): (specifier: string, options: ResolverOptions) => string {
  const appOptions = readOptions(given, 'createResolver')
  check(appOptions, 'packages', "a list of package names, such as ['vue-multiselect']")
  checkJest()
  const guestsByRoot: Record<string, Guests> = {}
  return (specifier, options) => {
    // While Jest reads its config it has no root yet, and asks only for its own tools.
    const { rootDir } = options
    if (!rootDir) return options.defaultResolver(specifier, options as never)
    // A resolver is told only the folder of the importer. The transformer serves `vue3.files`.
    const guests = (guestsByRoot[rootDir] ??= new Guests({ ...appOptions, vue3: undefined }, rootDir))
    const replacement = guests.redirect(specifier, join(options.basedir, 'index.js'), true)
    if (replacement && isAbsolute(replacement)) return replacement
    const basedir = replacement ? guests.root : options.basedir
    return options.defaultResolver(replacement ?? specifier, { ...options, basedir } as never)
  }
}
