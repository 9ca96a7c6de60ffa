import { dirname, isAbsolute, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import type { Plugin, TestProjectInlineConfiguration } from 'vitest/config'
import { check, checkOptions } from '../../internals/arguments'
import { findPackage, versionOf } from '../../internals/packages'
import {
  checkTool,
  TEMPLATE_COMPILER,
  TEST_UTILS_1,
  TEST_UTILS_2,
  VITEST,
  VUE_2,
  VUE_3,
} from '../../internals/tools'
import { isObject, toArray } from '../../internals/utils'
import { assertInstalled, isInstalled, type Requirement } from './packages'
import { redirect, REDIRECTS_VARIABLE, type Redirects } from '../../internals/redirects'
import { redirectsToEntry } from './vue3Source'

/** What both projects take. A major's own values are added to these. */
export interface CommonProjectOptions {
  /** Patterns of the specs to run. With none, vitest's default. */
  include?: string[]
  setupFiles?: string | string[]
  /** Vite plugins, such as the one that compiles `.vue` files. */
  plugins?: TestProjectInlineConfiguration['plugins']
  /** For a package name, the installed package to load in its place: `{ 'vue-router': 'vue-router3' }`. */
  alias?: Record<string, string>
}

/** The options of one major's project. */
export interface ProjectOptions extends CommonProjectOptions {
  /** The name under which this Vue is installed. The defaults are `vue2` and `vue`. */
  vue?: string
  /** The same for Test Utils. The defaults are `vue2-test-utils` and `@vue/test-utils`. */
  testUtils?: string
  /** The folder whose `node_modules` hold those packages. The default is vitest's root. */
  packagesFrom?: string
}

/** The options of `dualProjects`. */
export interface DualProjectsOptions extends CommonProjectOptions {
  /** Says that the code and its specs are written for Vue 3, with Test Utils 2. On 2.7 they then run on `vue-lockstep/vue`. */
  source?: 'vue3'
  vue2?: ProjectOptions
  vue3?: ProjectOptions
}

const COMMON_OPTIONS = ['include', 'setupFiles', 'plugins', 'alias']

const MAJORS = {
  vue2: {
    vue: { name: 'vue2', source: 'vue', range: '2.7.16', tool: VUE_2 },
    testUtils: { name: 'vue2-test-utils', source: '@vue/test-utils', range: '1.3.6', tool: TEST_UTILS_1 },
    // These two files share one copy of Vue. Its ES module build would be a second.
    entries: { import: 'dist/vue.runtime.mjs', require: 'dist/vue.runtime.common.js' },
    demi: 'v2.7',
  },
  vue3: {
    vue: { name: 'vue', source: 'vue', range: '3', tool: VUE_3 },
    testUtils: { name: '@vue/test-utils', source: '@vue/test-utils', range: '2', tool: TEST_UTILS_2 },
    entries: { import: 'index.mjs', require: 'index.js' },
    demi: 'v3',
  },
}
type Major = keyof typeof MAJORS
const BOTH: Major[] = ['vue2', 'vue3']

/** The folder that `--root` names. vitest does not change to it, and does not tell a config file. */
function rootArgument(): string | undefined {
  const { values } = parseArgs({ options: { root: { type: 'string', short: 'r' } }, strict: false })
  return typeof values.root === 'string' ? resolve(values.root) : undefined
}

const ownFolder = (): string => dirname(fileURLToPath(import.meta.url))

const vitestVersion = (): string | undefined =>
  versionOf('vitest', rootArgument() ?? resolve()) ?? versionOf('vitest', ownFolder())

const sibling = (file: string): URL => new URL(file, import.meta.url)

function requirementsOf(
  major: Major,
  options: ProjectOptions,
  root: string,
): Record<'vue' | 'testUtils', Requirement> {
  const { vue, testUtils } = MAJORS[major]
  const from = resolve(root, options.packagesFrom || '.')
  return {
    vue: { ...vue, name: options.vue || vue.name, from },
    testUtils: { ...testUtils, name: options.testUtils || testUtils.name, from },
  }
}

function packagesOf(major: Major, options: DualProjectsOptions, root: string): Requirement[] {
  const { vue, testUtils } = requirementsOf(major, options[major] || {}, root)
  if (major === 'vue3') return [vue, testUtils]
  if (options.source) return [vue]
  // Test Utils 1 loads it at once.
  const name = 'vue-template-compiler'
  return [vue, testUtils, { name, source: name, range: '2.7.16', tool: TEMPLATE_COMPILER, from: vue.from }]
}

const jsdomIn = (from: string): Requirement => ({ name: 'jsdom', source: 'jsdom', range: '29', from })

/** jsdom is named beside the others, but may be missing alone, as the config may choose another environment. */
function checkPackages(majors: Major[], options: DualProjectsOptions, root: string): void {
  const packages = majors.flatMap((major) => packagesOf(major, options, root))
  if (!packages.every(isInstalled)) assertInstalled([...packages, jsdomIn(root)])
}

function ownRedirectsOf(major: Major, common: DualProjectsOptions, root: string): Redirects {
  const own = common[major] || {}
  const { vue, testUtils } = requirementsOf(major, own, root)
  const { entries, demi } = MAJORS[major]
  const vueFolder = findPackage(vue.name, vue.from)!
  // Vite would pick the ES module build of Test Utils 1, which Node cannot load.
  const testUtilsEntry =
    major === 'vue2' &&
    !common.source &&
    join(findPackage(testUtils.name, testUtils.from)!, 'dist/vue-test-utils.js')
  // vue-demi ships a build for each major, whichever its postinstall chose.
  const demiFolder = join(findPackage('vue-demi', ownFolder())!, 'lib', demi)
  return {
    from: join(vue.from, 'package.json'),
    packages: { ...common.alias, ...own.alias, vue: vue.name, '@vue/test-utils': testUtils.name },
    files: {
      vue: { import: join(vueFolder, entries.import), require: join(vueFolder, entries.require) },
      ...(testUtilsEntry && { '@vue/test-utils': { import: testUtilsEntry, require: testUtilsEntry } }),
      'vue-demi': { import: join(demiFolder, 'index.mjs'), require: join(demiFolder, 'index.cjs') },
    },
  }
}

const runsOnEntry = (major: Major, { source }: DualProjectsOptions): boolean => major === 'vue2' && !!source

function redirectsOf(major: Major, options: DualProjectsOptions, root: string): Redirects {
  const own = ownRedirectsOf(major, options, root)
  return runsOnEntry(major, options)
    ? redirectsToEntry(own, ownRedirectsOf('vue3', options, root), ownFolder())
    : own
}

/** The config's own `root` and `environment` are known only once vitest has read it, and so only to a plugin. */
function projectPlugin(major: Major, options: DualProjectsOptions): Plugin {
  let redirects: Redirects
  return {
    name: 'vue-lockstep:redirect',
    enforce: 'pre',
    config({ root = '.' }) {
      checkPackages(BOTH, options, resolve(root))
      redirects = redirectsOf(major, options, resolve(root))
      const forWorkers = JSON.stringify({ loader: sibling('vitest-loader.mjs'), redirects })
      return {
        // Aliases are applied ahead of all plugins, and @vitejs/plugin-vue2 adds one unless `vue` has its own.
        resolve: { alias: [{ find: /^vue$/, replacement: redirects.files.vue.import }] },
        test: { env: { [REDIRECTS_VARIABLE]: forWorkers } },
      }
    },
    configureVitest({ vitest, project: { config } }) {
      config.environment = vitest.vite.config.test?.environment ?? config.environment
      if (config.environment === 'jsdom') assertInstalled([jsdomIn(config.root)])
    },
    resolveId(specifier, importer, resolveOptions) {
      const target = redirect(specifier, 'import', redirects, importer)
      return target ? this.resolve(target, redirects.from, resolveOptions) : null
    },
  }
}

/** vitest 3 has no `execArgv` for a project, so there the redirects begin with its first set-up file. */
const redirectingSetup = (): string[] =>
  vitestVersion()?.startsWith('3.') ? [fileURLToPath(sibling('vitest-setup.mjs'))] : []

function createProject(major: Major, common: DualProjectsOptions): TestProjectInlineConfiguration {
  const own = common[major] || {}
  const compilerSetup = runsOnEntry(major, common) ? [fileURLToPath(sibling('vitest-compiler.mjs'))] : []
  const include = [...toArray(common.include), ...toArray(own.include)]
  return {
    // The rest of the user's config applies to both projects.
    extends: true,
    plugins: [projectPlugin(major, common), ...(common.plugins || []), ...(own.plugins || [])],
    test: {
      name: major,
      environment: 'jsdom',
      ...(include.length ? { include } : {}),
      setupFiles: [
        ...redirectingSetup(),
        ...compilerSetup,
        ...toArray(common.setupFiles),
        ...toArray(own.setupFiles),
      ],
      // Ahead of every set-up file, the root config's included, since any of them may load Vue.
      execArgv: ['--import', sibling('vitest-setup.mjs').href],
    },
  }
}

/**
 * Two vitest projects, `vue2` and `vue3`, that run the same specs, under jsdom unless the config names an environment. In each, every import and `require` of
 * Vue gets one copy of that major.
 *
 * @example
 * export default { test: { projects: dualProjects() } }
 */
export function dualProjects(options: DualProjectsOptions = {}): TestProjectInlineConfiguration[] {
  checkOptions(options, 'dualProjects', [...COMMON_OPTIONS, 'source', ...BOTH])
  check((options.source ?? 'vue3') === 'vue3', 'source', "'vue3', or left out")
  for (const major of BOTH) {
    check(isObject(options[major] ?? {}), major, 'an object')
    checkOptions(options[major] ?? {}, `dualProjects' ${major}`, [
      ...COMMON_OPTIONS,
      'vue',
      'testUtils',
      'packagesFrom',
    ])
  }
  const version = vitestVersion()
  if (version) checkTool('dualProjects()', VITEST, version)

  // Packages whose folder does not depend on the config's `root` can be checked now.
  const root = rootArgument()
  const known = BOTH.filter((major) => root || isAbsolute(options[major]?.packagesFrom ?? ''))
  checkPackages(known, options, root ?? resolve())
  return BOTH.map((major) => createProject(major, options))
}
