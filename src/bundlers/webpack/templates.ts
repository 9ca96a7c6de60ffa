// Gives the transforms of ../templates/ to vue-loader 17, and marks the slots that it has compiled.
import type { Compiler, RuleSetRule } from 'webpack'
import { requireFrom } from '../files/compiler'
import { withTransforms, type CompilerOptions, type TemplateOptions } from '../templates'
import { loaderPath, NAME } from './hooks'
import { isVueLoader } from './rules'

export interface VueLoaderOptions {
  compiler?: unknown
  compilerOptions?: CompilerOptions
}

/** `folder` is that of a package which depends on `@vue/compiler-dom`. */
export function optionsWithTransforms(
  given: VueLoaderOptions = {},
  { vue2TransitionClasses, isMoved }: TemplateOptions,
  root: string,
  folder: string,
): VueLoaderOptions {
  const ownCompiler = loaderPath(root, 'template-compiler')
  if (given.compiler && given.compiler !== ownCompiler)
    return {
      ...given,
      compilerOptions: withTransforms(given.compilerOptions, { vue2TransitionClasses, isMoved }),
    }
  const lockstep = {
    vue2TransitionClasses,
    isMoved,
    compiler: requireFrom(folder).resolve('@vue/compiler-dom'),
  }
  return {
    ...given,
    compiler: ownCompiler,
    compilerOptions: { ...given.compilerOptions, lockstep } as object,
  }
}

type Use = RuleSetRule | string

/** Replaces the options of each of vue-loader's loaders that compiles templates. Rules and their `use` have the same shape. */
function changeOptions(use: Use, change: (options?: VueLoaderOptions) => VueLoaderOptions): Use {
  const compiles = (loader: unknown): boolean =>
    isVueLoader(loader) && !/pitcher|style/i.test(`${loader}`.split('vue-loader').pop()!)
  if (typeof use === 'string') return compiles(use) ? { loader: use, options: change() } : use
  if (!use || typeof use !== 'object') return use
  if (compiles(use.loader)) use.options = change(use.options as VueLoaderOptions)
  for (const key of ['use', 'oneOf', 'rules'] as const) {
    if (use[key] && typeof use[key] !== 'function')
      use[key] = [use[key]].flat().map((each) => changeOptions(each as Use, change)) as never
  }
  return use
}

/** For a Vue 3 app. `vueFolder` is that of its Vue. */
export function giveTransforms(compiler: Compiler, options: TemplateOptions, vueFolder: string): void {
  // For the server, vue-loader picks another compiler, and listeners do not matter.
  if (/node/.test(String(compiler.options.target))) return
  // By this time VueLoaderPlugin has added the rule for templates.
  compiler.hooks.afterPlugins.tap(NAME, () =>
    changeOptions(compiler.options.module as Use, (given) =>
      optionsWithTransforms(given, options, compiler.context, vueFolder),
    ),
  )
}

export function markSlots(compiler: Compiler): void {
  const loader = loaderPath(compiler.context, 'slot-loader')
  const rule = { resourceQuery: /type=(template|script)/, enforce: 'post', loader } as const
  // By this time VueLoaderPlugin has copied the rules that it needs, and does not see this one.
  compiler.hooks.afterPlugins.tap(NAME, () => void compiler.options.module.rules.unshift(rule))
}
