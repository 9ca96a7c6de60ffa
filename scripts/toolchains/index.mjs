// Installs the packed package into each toolchain as a new user would, builds a small app, and runs it.
// `--quick` runs the rows that CI runs. Other arguments pick rows by their start: `npm run test:toolchains -- Nuxt`.
import { parseArgs } from 'node:util'
import { launchChromium } from '../lib/browser.mjs'
import { createChecklist } from '../lib/checklist.mjs'
import { createSandbox, pack } from '../lib/sandbox.mjs'
import { BUNDLERS } from './bundlers.mjs'
import { GUIDES } from './guides.mjs'
import { KIT_SETUPS } from './kits.mjs'
import { NUXT } from './nuxt.mjs'
import { PLUGINS } from './plugins.mjs'
import { TEST_RUNNERS } from './test-runners.mjs'
import { VAPOR } from './vapor.mjs'

const { values, positionals: wanted } = parseArgs({
  options: { quick: { type: 'boolean' } },
  allowPositionals: true,
})
const rows = [...BUNDLERS, ...PLUGINS, ...KIT_SETUPS, ...NUXT, ...TEST_RUNNERS, ...VAPOR, ...GUIDES].filter(
  ({ name, isQuick }) =>
    (isQuick || !values.quick) && (!wanted.length || wanted.some((start) => name.startsWith(start))),
)

const sandbox = createSandbox()
const tarball = pack(sandbox)
const browser = await launchChromium()
const { verifyStep, finish } = createChecklist()
try {
  for (const { name, dependencies, manifest, run, expected } of rows) {
    const app = sandbox.project(name, {
      ...manifest,
      dependencies: { 'vue-lockstep': `file:${tarball}`, ...dependencies },
    })
    await verifyStep(name, () => run({ app, browser, tarball }), expected)
  }
} finally {
  await browser.close()
}
finish()
