import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { runBin } from '../support/commands'
import { htmlWithModule } from '../support/files'
import { serveFolder } from '../support/servers'
import { VITE, viteConfig, VUE_NEXT } from '../support/setUps'
import { fixture } from './apps'

const LIFE = [
  'onBeforeMount',
  'onMounted: P first, in the document',
  'effect true',
  'boom in watcher callback',
  'useOnMounted true',
  'state true true',
  'onActivated',
  'with a target',
  "with Vue's instance as the target",
  'emitted',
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
  'beforeDestroy in a mixed app',
]

const WARNINGS = [
  'A Vapor component runs no Options hook',
  'LockstepPlugin does nothing for Vapor',
  'In a Vapor component, interruptReactive',
]

test.each([
  ['development', WARNINGS],
  ['production', []],
])('Vapor components, in %s', async (mode, warnings) => {
  const app = await createApp(
    // A release candidate satisfies nobody else's peer range.
    { dependencies: { ...VITE[3].dependencies, vue: VUE_NEXT }, npmFlags: ['--legacy-peer-deps'] },
    {
      'vite.config.mjs': viteConfig(3),
      'index.html': htmlWithModule('main.js'),
      ...Object.fromEntries(
        ['main.js', 'Root.vue', 'Page.vue'].map((name) => [name, fixture(`vapor/${name}`)]),
      ),
    },
  )
  await runBin(app, 'vite', ['build'], { NODE_ENV: mode })
  const page = await openPage(await serveFolder(join(app, 'dist')))
  expect(await page.evaluate(() => globalThis.result)).toEqual(LIFE)
  expect(page.problems.splice(0)).toEqual(warnings.map((text) => expect.stringContaining(text)))
})
