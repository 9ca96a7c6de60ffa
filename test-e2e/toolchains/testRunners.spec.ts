// The example library's specs under each vitest and package manager, and the resolver for Jest.
import { cpSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createApp, createFolder, createProject } from '../support/apps'
import { bin, run, runBin, testCountIn } from '../support/commands'
import { read, writeFiles } from '../support/files'
import { VUE2 } from '../support/setUps'
import { fixture, UNTRACKED_PACKAGE } from './apps'

const { devDependencies, overrides } = JSON.parse(read('examples/library/package.json'))

const withVitest = (vitest, more) => ({
  manifest: { type: 'module', overrides },
  dependencies: { ...devDependencies, 'vue-demi': '0.14.10', vitest, ...more },
})

function addLibrary(app, files = { 'demi.spec.js': fixture('demi.spec.js') }) {
  cpSync('examples/library', app, { recursive: true, filter: (path) => !path.endsWith('package.json') })
  writeFiles(app, files)
  return app
}

const runVitest = async (app) => testCountIn(await runBin(app, 'vitest', ['run']))

test('the example library passes on both majors, where its dependencies get the Vue of the spec', async () => {
  const app = addLibrary(await createApp(withVitest(devDependencies.vitest)), {
    'one-vue.spec.js': fixture('one-vue.spec.js'),
    'node_modules/esm-dependency/package.json': '{ "name": "esm-dependency", "main": "index.mjs" }',
    'node_modules/esm-dependency/index.mjs':
      "export { ref as fromVue } from 'vue'; export { ref as fromDemi, isVue2 } from 'vue-demi'",
    'node_modules/cjs-dependency/package.json': '{ "name": "cjs-dependency", "main": "index.cjs" }',
    'node_modules/cjs-dependency/index.cjs':
      "const demi = require('vue-demi'); module.exports = { fromVue: require('vue').ref, fromDemi: demi.ref, isVue2: demi.isVue2 }",
  })
  expect(await runVitest(app)).toBe('6 passed (6)')
})

test('vitest 3.2', async () => {
  expect(await runVitest(addLibrary(await createApp(withVitest('3.2.4'))))).toBe('6 passed (6)')
})

test('vitest 2 is refused, and the error names the version that is needed', async () => {
  const app = addLibrary(await createApp(withVitest('2.1.9')))
  await expect(runVitest(app)).rejects.toThrow(
    '[vue-lockstep] dualProjects() needs vitest 3.2 or later, and this is 2.1.9',
  )
})

test("Yarn Plug'n'Play", async () => {
  const setUp = withVitest(devDependencies.vitest, {
    // Later ones `require` ES modules, which Node cannot do from Yarn's archives.
    jsdom: '26',
    // Peers of Test Utils 2, which Yarn leaves to the user.
    '@vue/compiler-dom': devDependencies.vue,
    '@vue/server-renderer': devDependencies.vue,
  })
  const app = addLibrary(createProject(setUp))
  writeFiles(app, { 'yarn.lock': '' })
  const tools = await createApp({ dependencies: { vue: VUE2, '@yarnpkg/cli-dist': '4' } })
  const registry = (await run('npm', ['config', 'get', 'registry'])).trim()
  const env = {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_GLOBAL_FOLDER: createFolder(),
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_TELEMETRY: 'false',
  }
  const yarn = (...args) => run(bin('yarn', tools), args, { cwd: app, env })
  await yarn('install')
  expect(testCountIn(await yarn('vitest', 'run'))).toBe('6 passed (6)')
})

test('Jest, with redirected packages', async () => {
  const app = await createApp(
    {
      manifest: { jest: { resolver: './jest.resolver.cjs', testEnvironment: 'jsdom' } },
      dependencies: { vue: VUE2, jest: '29', 'jest-environment-jsdom': '29', vuedraggable: '4.1.0' },
      npmFlags: ['--legacy-peer-deps'],
    },
    {
      'jest.resolver.cjs': read('examples/docs/kit/jest.resolver.cjs').replace(
        "'vue-multiselect'",
        "'vuedraggable', 'untracked'",
      ),
      ...UNTRACKED_PACKAGE,
      'list.test.js': `const Vue = require('vue')
        const { toHost } = require('vue-lockstep/vue')
        const List = toHost(require('vuedraggable'))
        test('renders', () => {
          const render = (h) => h(List, { props: { list: ['a'], itemKey: String }, scopedSlots: { item: ({ element }) => h('p', element) } })
          expect(new Vue({ render }).$mount().$el.textContent).toBe('a')
        })
        test('watches', () => expect(require('untracked').watchOneOfTwo()).toBe('heard 0,1'))`,
    },
  )
  expect(JSON.parse(await runBin(app, 'jest', ['--json'])).numPassedTests).toBe(2)
})
