// The example library's specs, with one that imports vue-demi, under other vitests and package managers.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { npmInstall, run, runBin, writeFiles } from '../lib/sandbox.mjs'
import { fixture } from './app.mjs'

const { devDependencies, overrides } = JSON.parse(readFileSync('examples/library/package.json', 'utf8'))
const QUIET = { NO_COLOR: '1', CI: 'true' }

function addSpecs(app) {
  cpSync('examples/library', app, { recursive: true, filter: (path) => !path.endsWith('package.json') })
  writeFiles(app, { 'demi.spec.js': fixture('demi.spec.js') })
}

export const passedIn = (output) => /Tests +(.*)/.exec(output)[1]

const withVitest = (version, rest) => ({
  name: `vitest ${version}`,
  manifest: { type: 'module', overrides },
  dependencies: { ...devDependencies, 'vue-demi': '0.14.10', vitest: version },
  ...rest,
})

function runVitest({ app }) {
  npmInstall(app)
  addSpecs(app)
  return passedIn(runBin(app, 'vitest', ['run'], QUIET))
}

export const TEST_RUNNERS = [
  withVitest('3.2.4', { isQuick: true, run: runVitest, expected: '6 passed (6)' }),
  withVitest('2.1.9', {
    run(context) {
      try {
        return runVitest(context)
      } catch ({ message }) {
        return /\[vue-lockstep\].*?, and this is [\d.]+\d/.exec(message)?.[0] ?? message
      }
    },
    expected: '[vue-lockstep] dualProjects() needs vitest 3.2 or later, and this is 2.1.9',
  }),
  withVitest(devDependencies.vitest, {
    name: "Yarn Plug'n'Play",
    dependencies: {
      ...devDependencies,
      'vue-demi': '0.14.10',
      // Later ones `require` ES modules, which Node cannot do from Yarn's archives.
      jsdom: '26',
      // Peers of Test Utils 2, which Yarn leaves to the user.
      '@vue/compiler-dom': devDependencies.vue,
      '@vue/server-renderer': devDependencies.vue,
    },
    run({ app }) {
      const tools = join(app, '../yarn')
      writeFiles(tools, { 'package.json': '{}' })
      npmInstall(tools, '@yarnpkg/cli-dist@4')
      const registry = run('npm', ['config', 'get', 'registry']).trim()
      const env = {
        ...QUIET,
        YARN_NPM_REGISTRY_SERVER: registry,
        YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
        YARN_GLOBAL_FOLDER: join(tools, 'global'),
        YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
        YARN_ENABLE_TELEMETRY: 'false',
      }
      const yarn = (...args) => run(join(tools, 'node_modules/.bin/yarn'), args, { cwd: app, env })
      addSpecs(app)
      writeFiles(app, { 'yarn.lock': '' })
      yarn('install')
      return passedIn(yarn('vitest', 'run'))
    },
    expected: '6 passed (6)',
  }),
]
