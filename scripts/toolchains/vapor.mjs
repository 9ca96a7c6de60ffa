import { join } from 'node:path'
import { npmInstall, runBin, writeFiles } from '../lib/sandbox.mjs'
import { withStaticServer } from '../lib/serve.mjs'
import { fixture } from './app.mjs'

const LIFE = [
  'onBeforeMount',
  'onMounted: P first, in the document',
  'effect true',
  'boom in watcher callback',
  'useOnMounted true',
  'state true true',
  'onActivated',
  'with a target',
  'onUpdated 1',
  'held 1',
  'onUpdated 3',
  'onDeactivated',
  'inactive',
  'onActivated',
  'onBeforeUnmount',
  'clean-up',
  'inactive',
  'onDeactivated',
  'useUnmounted',
]
const WARNINGS = [
  'A Vapor component runs no Options hook',
  'LockstepPlugin does nothing for Vapor',
  'In a Vapor component, interruptReactive',
]

const vapor = (mode) => ({
  name: `Vapor, ${mode}`,
  isQuick: mode === 'development',
  dependencies: { vue: '3.6.0-rc.9', vite: '8.4.4', '@vitejs/plugin-vue': '6.1.2' },
  expected: { calls: LIFE, warnings: mode === 'development' ? WARNINGS : [] },
  run({ app, browser }) {
    // A release candidate satisfies nobody else's peer range.
    npmInstall(app, '--legacy-peer-deps')
    writeFiles(app, {
      'vite.config.mjs': "import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()] }",
      'index.html': '<div id="app"></div><script type="module" src="main.js"></script>',
      ...Object.fromEntries(
        ['main.js', 'Root.vue', 'Page.vue'].map((name) => [name, fixture(`vapor/${name}`)]),
      ),
    })
    runBin(app, 'vite', ['build'], { NODE_ENV: mode })
    return withStaticServer(join(app, 'dist'), async (url) => {
      const page = await browser.newPage()
      const warnings = []
      const note = (text) => warnings.push(WARNINGS.find((start) => text.includes(start)) ?? text)
      page.on('console', (message) => message.type() === 'warning' && note(message.text()))
      page.on('pageerror', (error) => note(error.message))
      await page.goto(url)
      return { calls: await page.evaluate(() => globalThis.result), warnings }
    })
  },
})

export const VAPOR = [vapor('development'), vapor('production')]
