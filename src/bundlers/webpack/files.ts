// The option `vue3.files`. Each VueLoaderPlugin copies the rules for the blocks of a `.vue` file, and would take the
// other's blocks. So new files get a list of rules of their own.
import type { Compiler, RuleSetRule } from 'webpack'
import { compilerFolder, compilerNote } from '../files/compiler'
import { isWholeScript } from '../files/marks'
import type { Guests } from '../guests'
import type { AppOptions } from '../options'
import { loaderPath, NAME } from './hooks'
import { isVueLoader, optionsWithTransforms } from './templates'
import { loadVueLoader } from './vueLoader'

const usesVueLoader = ({ loader, use }: RuleSetRule): boolean =>
  [loader, use].flat().some((each) => isVueLoader(Object(each).loader ?? each))

/** VueLoaderPlugin puts its own rules in front, and each of those tests the query with a function. */
const withoutGenerated = (rules: RuleSetRule[]): RuleSetRule[] =>
  rules.slice(rules.findIndex(({ resourceQuery }) => typeof resourceQuery !== 'function'))

function rulesForVue3(compiler: Compiler, rules: RuleSetRule[], appOptions: AppOptions): RuleSetRule[] {
  const root = compiler.context
  const vueLoader = loadVueLoader(root)
  const vueOptions = optionsWithTransforms(
    appOptions.vue3!.options,
    { ...appOptions, isMoved: true },
    root,
    compilerFolder(root),
  )
  const options = { ...vueOptions, isServerBuild: false }
  const own = withoutGenerated(rules).filter((rule) => !usesVueLoader(rule))
  const vueRule = { test: /\.vue$/, use: [{ loader: vueLoader.path('index'), options }] }
  const module = { rules: [vueRule, ...own] as RuleSetRule[] }
  // The plugin rewrites the rules that it finds in the options.
  vueLoader.plugin.apply(Object.create(compiler, { options: { value: { ...compiler.options, module } } }))

  // A loader that runs in a worker must find Vue 3's compiler there too, so each goes through ./vue3Loader.ts.
  return module.rules.map((rule) => {
    const part = ['index', 'templateLoader'].find((name) =>
      [rule.loader, Object(rule.use)[0]?.loader].includes(vueLoader.path(name)),
    )
    if (!part) return rule
    const use = [
      {
        loader: loaderPath(root, 'vue3-loader'),
        ident: `lockstep-${part}`,
        options: { ...options, part, root },
      },
    ]
    return { ...rule, loader: undefined, options: undefined, use }
  })
}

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
    const newRules = rulesForVue3(compiler, rules, options)
    // A block with a `src` is requested under the name of that file.
    const isBlock = { resourceQuery: /^\?vue/, issuer: (file: string) => !!file && file.endsWith('.vue') }
    const oneOf = [
      { ...isBlock, issuer: (file: string) => isBlock.issuer(file) && isNew(file), rules: newRules },
      { ...isBlock, rules },
      { resource: isNew, rules: newRules },
      { rules },
    ]
    module.rules = [{ oneOf }, markRule(2), markRule(3)]
  })

  compiler.hooks.afterCompile.tap(NAME, ({ errors }) => {
    for (const error of errors as (Error & { module?: { resource?: string } })[]) {
      const file = error.module?.resource?.replace(/\?.*/, '')
      if (file?.endsWith('.vue') && !error.message.includes('vue3.files'))
        error.message += compilerNote(file, isNew(file))
    }
  })
}
