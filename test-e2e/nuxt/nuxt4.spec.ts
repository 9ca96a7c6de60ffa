import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { runBin } from '../support/commands'
import { read } from '../support/files'
import { serve, serveWith } from '../support/servers'
import {
  addFolders,
  afterManual,
  env,
  expectRefusedByServer,
  expectRefusedInBrowser,
  expectText,
  openHydrated,
} from './support'

// The last release that runs on Node 20.
const NUXT = afterManual(
  { nuxt: '4.4.5', vue: '3.5.47' },
  { type: 'module' },
  '## Nuxt 4',
  '## A Vue 2 kit on',
)

const SETTINGS = [
  // With the unstorage of today, this Nuxt cannot extract the payload of `/` in any app.
  'experimental.payloadExtraction=false',
  // Vite finds the packages of the devtools during the first visit, and then reloads the page.
  'devtools.enabled=false',
]
const FILES = { 'public/favicon.ico': '', '.nuxtrc': SETTINGS.join('\n') }

const createNuxtApp = async () =>
  addFolders(await createApp(NUXT, FILES), 'test-e2e/nuxt/nuxt4', 'examples/docs/nuxt4')

const open = (url) =>
  openHydrated(
    url,
    '#__nuxt',
    () => document.querySelector('#__nuxt')?.__vue_app__?.$nuxt.isHydrating === false,
  )

function expectHtmlOfForm(html) {
  for (const part of ['class="el-card__header"', 'class="el-input__inner"', 'server 0', '&lt;Ann&gt; false'])
    expect(html).toContain(part)
}

async function expectAppToWork(url) {
  expectHtmlOfForm(await (await fetch(`${url}form`)).text())
  await expectRefusedByServer(`${url}secret`)

  const page = await open(`${url}form`)
  await page.fill('.el-input__inner', 'Bo')
  await page.click('.el-checkbox')
  await expectText(page, '.el-tag', 'Bo true')
  await page.click('#counter')
  await expectText(page, '#counter', 'server 1')
  await page.click('.el-button')
  await expectText(page, '.el-message', 'Saved')
  await page.click('#to-home')
  await expectRefusedInBrowser(page, '#to-secret')
  await page.click('#to-form')
  await expectText(page, '.el-tag', '<Ann> false')
  expect(await page.evaluate(() => performance.getEntriesByType('navigation')[0].type)).toBe('navigate')
}

const start = (app) => serve(app, () => [process.execPath, '.output/server/index.mjs'], env)

test('nuxt build', async () => {
  const app = await createNuxtApp()
  await runBin(app, 'nuxt', ['build'], env)
  // The output must have all that it needs.
  rmSync(join(app, 'node_modules'), { recursive: true })
  await expectAppToWork(await start(app))
})

test('nuxt dev', async () => {
  const app = await createNuxtApp()
  const url = await serveWith(app, ['nuxt', 'dev', '--no-fork'], env)
  await expect
    .poll(async () => (await fetch(url)).text(), { timeout: 90_000, interval: 1000 })
    .toContain('to-form')
  await expectAppToWork(url)
})

test('nuxt generate', async () => {
  const app = await createNuxtApp()
  await runBin(app, 'nuxt', ['generate'], env)
  expectHtmlOfForm(read(join(app, '.output/public/form/index.html')))
})
