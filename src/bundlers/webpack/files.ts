// The `.vue` files of the other major. Each VueLoaderPlugin copies the rules for the blocks of a `.vue` file, and would
// take the other's blocks. So those files get a list of rules of their own.
import type { Compiler, RuleSetRule } from 'webpack'
import { toolError, VUE_LOADER_15 } from '../../internals/tools'
import { isWholeScript } from '../files/marks'
import type { Guests } from '../guests'
import type { AppOptions } from '../options'
import { rulesForGuests } from './guestRules'
import { loaderPath, NAME } from './hooks'
import { hasVueLoader15 } from './vueLoader'

function markRules(guests: Guests, { nuxtPages }: AppOptions): RuleSetRule[] {
  const markRule = (major: 2 | 3): RuleSetRule => ({
    resource: (file) => isWholeScript(file) && guests.majorOf(file) === major,
    enforce: 'post',
    loader: loaderPath(guests.root, 'mark-loader'),
    options: { major, isNuxt: !!nuxtPages },
  })
  // vue-loader would not ignore a custom block that has a loader of ours.
  return guests.hasFiles ? [{ oneOf: [{ resourceQuery: /[?&]vue\b/ }, markRule(2), markRule(3)] }] : []
}

function splitByMajor(compiler: Compiler, guests: Guests, options: AppOptions): void {
  const isGuest = (file: string): boolean => guests.compiles(file)
  const { module } = compiler.options
  const rules = module.rules.filter(Boolean) as RuleSetRule[]
  const guestRules = rulesForGuests(compiler, rules, guests, options)
  // A block with a `src` is requested under the name of that file.
  const isBlock = { resourceQuery: /^\?vue/, issuer: (file: string) => !!file && file.endsWith('.vue') }
  const oneOf = [
    { ...isBlock, issuer: (file: string) => isBlock.issuer(file) && isGuest(file), rules: guestRules },
    { ...isBlock, rules },
    { resource: isGuest, rules: guestRules },
    { rules },
  ]
  module.rules = [{ oneOf }, ...markRules(guests, options)]
}

export function compileGuests(compiler: Compiler, guests: Guests, options: AppOptions): void {
  // An app whose packages are all built needs no compiler for them.
  const isSplit = guests.hasFiles || (guests.major === 2 && !!guests.vue2 && hasVueLoader15(guests.root))
  if (isSplit) compiler.hooks.afterPlugins.tap(NAME, () => splitByMajor(compiler, guests, options))

  compiler.hooks.afterCompile.tap(NAME, ({ errors, fileDependencies }) => {
    for (const error of errors as (Error & { module?: { resource?: string } })[]) {
      const file = error.module?.resource?.replace(/\?.*/, '')
      if (isSplit && file?.endsWith('.vue') && !error.message.includes("'s compiler took"))
        error.message += guests.compilerNote(file)
    }
    const files = [...fileDependencies].filter((file) => file.endsWith('.vue'))
    for (const file of files) if (guests.majorOf(file)) guests.files.warnIfUnlisted(file)
    const uncompiled = !isSplit && files.find((file) => guests.compiles(file))
    if (uncompiled) errors.unshift(toolError(`${uncompiled}, in vue2.packages,`, VUE_LOADER_15, undefined))
  })
}
