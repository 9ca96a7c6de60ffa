// The option `vue3.files`. Each VueLoaderPlugin copies the rules for the blocks of a `.vue` file, and would take the
// other's blocks. So new files get a list of rules of their own.
import type { Compiler, RuleSetRule } from 'webpack'
import { compilerNote } from '../files/compiler'
import { isWholeScript } from '../files/marks'
import type { Guests } from '../guests'
import type { AppOptions } from '../options'
import { rulesForGuests } from './guestRules'
import { loaderPath, NAME } from './hooks'

export function compileNewFiles(compiler: Compiler, guests: Guests, options: AppOptions): void {
  const isNew = (file: string): boolean => guests.files.matches(file)
  const markRule = (major: 2 | 3): RuleSetRule => ({
    resource: (file) => isWholeScript(file) && guests.majorOf(file) === major,
    enforce: 'post',
    loader: loaderPath(guests.root, 'mark-loader'),
    options: { major },
  })

  compiler.hooks.afterPlugins.tap(NAME, () => {
    const { module } = compiler.options
    const rules = module.rules.filter(Boolean) as RuleSetRule[]
    const newRules = rulesForGuests(compiler, rules, options)
    // A block with a `src` is requested under the name of that file.
    const isBlock = { resourceQuery: /^\?vue/, issuer: (file: string) => !!file && file.endsWith('.vue') }
    const oneOf = [
      { ...isBlock, issuer: (file: string) => isBlock.issuer(file) && isNew(file), rules: newRules },
      { ...isBlock, rules },
      { resource: isNew, rules: newRules },
      { rules },
    ]
    // vue-loader would not ignore a custom block that has a loader of ours.
    const marks = [{ resourceQuery: /[?&]vue\b/ }, markRule(2), markRule(3)]
    module.rules = [{ oneOf }, { oneOf: marks }]
  })

  compiler.hooks.afterCompile.tap(NAME, ({ errors }) => {
    for (const error of errors as (Error & { module?: { resource?: string } })[]) {
      const file = error.module?.resource?.replace(/\?.*/, '')
      if (file?.endsWith('.vue') && !error.message.includes('vue3.files'))
        error.message += compilerNote(file, isNew(file))
    }
  })
}
