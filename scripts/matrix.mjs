// Runs the shared specs against the built package, on each Vue that the peer range admits.
// Arguments, if any, pick rows by their start: `npm run test:matrix -- 3.2`.
import { spawnSync } from 'node:child_process'
import { createChecklist } from './lib/checklist.mjs'
import { createSandbox, npmInstall } from './lib/sandbox.mjs'

// The last releases of each that run on Vue 3.2.
const COMPANIONS = { '@vue/test-utils': '2.4.1', 'vue-router': '4.2.5', pinia: '2.0.36' }

/** What a row has to install, beside the Vues of the checkout. */
const packagesFor = (version) =>
  version < '3'
    ? {
        vue: version,
        vue2: `npm:vue@${version}`,
        'vue2-test-utils': 'npm:@vue/test-utils@1.3.6',
        'vue-template-compiler': version,
        'vue-server-renderer': version,
        'vue-router3': 'npm:vue-router@3.6.5',
        vuex3: 'npm:vuex@3.6.2',
      }
    : { vue: version, ...COMPANIONS }

const ROWS = [
  { version: '2.7.8', mode: 'development', install: true },
  { version: '2.7.16', mode: 'development' },
  { version: '3.2.47', mode: 'development', install: true },
  { version: '3.3.13', mode: 'development', install: true },
  { version: '3.4.38', mode: 'development', install: true },
  { version: '3.5.47', mode: 'development' },
  { version: '3.6.0-rc.9', mode: 'development', install: true },
  { version: '2.7.16', mode: 'production' },
  { version: '3.5.47', mode: 'production' },
]

const wanted = process.argv.slice(2)
const sandbox = createSandbox()
const { verify, finish } = createChecklist()

for (const { version, mode, install } of ROWS) {
  const name = `${version} ${mode}`
  if (wanted.length && !wanted.some((start) => name.startsWith(start))) continue

  const env = { ...process.env, MATRIX_VERSION: version, MATRIX_MODE: mode }
  if (install) {
    const folder = sandbox.project(version, { dependencies: packagesFor(version) })
    env[`MATRIX_VUE${version[0]}_FROM`] = folder
    // A release candidate satisfies nobody's peer range.
    npmInstall(folder, '--legacy-peer-deps', '--ignore-scripts')
  }
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=dot', '--project', `vue${version[0]}`]
  verify(spawnSync(process.execPath, args, { env, stdio: 'inherit' }).status === 0, `Vue ${name}`)
}
finish()
