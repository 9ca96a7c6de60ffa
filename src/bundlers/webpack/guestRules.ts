// The rules for the files of the other major: the app's own, with that major's vue-loader in the place of the app's.
import type { Compiler, RuleSetRule } from 'webpack'
import { findPackage } from '../../internals/packages'
import { JSX_FOR_VUE2, JSX_FOR_VUE3 } from '../../internals/tools'
import type { Data } from '../../internals/utils'
import { compilerFolder } from '../files/compiler'
import type { Guests } from '../guests'
import type { AppOptions } from '../options'
import { importsAutomatically } from '../templates'
import { loaderPath } from './hooks'
import { isVueLoader, splitRules, usesOf, withUses, type Use } from './rules'
import { optionsWithTransforms } from './templates'
import { loadVueLoader, PARTS } from './vueLoader'

/** Vue 2's compiler adds the option `transformAssetUrls` to these, where Vue 3's takes it in their place. */
const ASSET_URLS = {
  ...{ img: ['src'], source: ['src'], video: ['src', 'poster'] },
  ...{ image: ['href', 'xlink:href'], use: ['href', 'xlink:href'] },
}

/** Those options of the app's vue-loader that both of its releases have. */
function sharedOptionsIn(rules: RuleSetRule[]): Data {
  const given: Data = Object(rules.flatMap(usesOf).find(({ loader }) => isVueLoader(loader))?.options)
  const { experimentalInlineMatchResource, exposeFilename, hotReload, transformAssetUrls: urls } = given
  const transformAssetUrls = urls && { ...ASSET_URLS, ...urls }
  return { experimentalInlineMatchResource, exposeFilename, hotReload, transformAssetUrls }
}

/** A cache would outlast a change of the plugin's options. */
function withVueLoader(rule: RuleSetRule, use: Use): RuleSetRule {
  const uses = usesOf(rule).filter(({ loader }) => !/\bcache-loader\b/.test(loader!))
  if (!uses.some(({ loader }) => isVueLoader(loader))) return rule
  return withUses(
    rule,
    uses.map((each) => (isVueLoader(each.loader) ? use : each)),
  )
}

function withJsxLoader(rule: RuleSetRule, { root, major }: Guests): RuleSetRule {
  const uses = usesOf(rule)
  const babel = uses.findIndex(({ loader }) => /\bbabel-loader\b/.test(loader!))
  const ofHost = major === 3 ? JSX_FOR_VUE2 : JSX_FOR_VUE3
  if (babel === -1 || !findPackage(ofHost.name, root)) return rule
  uses.splice(babel + 1, 0, {
    loader: loaderPath(root, 'jsx-loader'),
    ident: 'lockstep-jsx',
    options: { root, major },
  })
  return withUses(rule, uses)
}

/** In production, the template of a `<script setup>` is compiled into the script. */
function alsoForInlineTemplates(rule: RuleSetRule): RuleSetRule {
  const { resourceQuery: test } = rule
  const isForTemplates = test instanceof RegExp && test.test('?vue&type=template') && !test.test('?vue')
  return isForTemplates ? { ...rule, resourceQuery: [test, /type=script.*&setup/] } : rule
}

/** A guest renders on the server with its ordinary render function. */
function optionsFor({ root, major }: Guests, options: AppOptions): object {
  if (major === 3) {
    const templateOptions = { ...options, isMoved: true }
    return {
      ...optionsWithTransforms(options.vue3?.options, templateOptions, root, compilerFolder(root)),
      isServerBuild: false,
    }
  }
  // On Vue 2, Vue CLI would have set this.
  const compilerOptions = 'VUE_CLI_SERVICE' in process ? { whitespace: 'condense' } : {}
  return { compilerOptions, ...options.vue2?.options, optimizeSSR: false }
}

export function rulesForGuests(
  compiler: Compiler,
  rules: RuleSetRule[],
  guests: Guests,
  appOptions: AppOptions,
): RuleSetRule[] {
  const { root, major } = guests
  const vueLoader = loadVueLoader(root, major)
  const { ahead, own } = splitRules(rules)
  const options = { ...sharedOptionsIn(own), ...optionsFor(guests, appOptions) }
  const vueUse = { loader: vueLoader.path('index'), options }
  const module = { rules: own.map((rule) => withJsxLoader(withVueLoader(rule, vueUse), guests)) }
  // An app may have no `.vue` file of the host's major.
  if (!own.flatMap(usesOf).some(({ loader }) => isVueLoader(loader)))
    module.rules.unshift({ test: /\.vue$/, use: [vueUse] })
  // The plugin rewrites the rules that it finds in the options.
  vueLoader
    .createPlugin()
    .apply(Object.create(compiler, { options: { value: { ...compiler.options, module } } }))

  /** A loader that runs in a worker must find the compiler there too, so it goes through ./guestLoader.ts. */
  function wrap(use: Use): Use {
    const part = PARTS.find((name) => use.loader === vueLoader.path(name))
    if (!part) return use
    const more = { part, major, root, offersImports: importsAutomatically(root, major) }
    return {
      loader: loaderPath(root, 'guest-loader'),
      ident: `lockstep-${part}`,
      options: { ...options, ...more },
    }
  }
  function wrapIn(rule: RuleSetRule): RuleSetRule {
    const uses = usesOf(rule)
    return uses.every((use) => wrap(use) === use) ? rule : withUses(rule, uses.map(wrap))
  }
  return [...ahead.map(alsoForInlineTemplates), ...module.rules.map(wrapIn)]
}
