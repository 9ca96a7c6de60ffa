// Which Vue a build has.
import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { manifestIn, versionOf } from '../../internals/packages'
import { packageNameIn } from '../packageSet'

/** A bundler's option `resolve.alias`, in Vite's two forms and in webpack's. */
export type Aliases = Record<string, unknown> | readonly { find?: unknown; replacement?: unknown }[]

function aliasOfVue(aliases: Aliases): unknown {
  const entries = Array.isArray(aliases)
    ? aliases.map(({ find, replacement }) => [find, replacement])
    : Object.entries(aliases)
  const meansVue = (find: unknown): boolean =>
    find instanceof RegExp ? find.test('vue') : find === 'vue' || find === 'vue$'
  return entries.find(([find]) => meansVue(find))?.[1]
}

function versionAround(path: string): string | undefined {
  if (existsSync(join(path, 'package.json'))) return manifestIn(path).version
  return dirname(path) === path ? undefined : versionAround(dirname(path))
}

/** The Vue that a build has. */
export interface HostVue {
  major: 2 | 3
  /** Whether it is a build that compiles templates in the browser. */
  hasCompiler?: boolean
}

/** A project that tests both majors has Vue 3 installed, and gives one of its builds Vue 2 through an alias. */
export function hostVueOf(root: string, aliases: Aliases = {}): HostVue {
  const target = String(aliasOfVue(aliases) ?? 'vue')
  const version = isAbsolute(target) ? versionAround(target) : versionOf(packageNameIn(target), root)
  return {
    major: version && parseInt(version) >= 3 ? 3 : 2,
    hasCompiler: /vue\.(esm|common|cjs)[^\\/]*$/.test(target),
  }
}
