// The expected values are those of the same app on plain Nuxt 2.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { bin, runBin, tryToRun } from '../support/commands'
import { read, writeFiles } from '../support/files'
import { serve } from '../support/servers'
import {
  addFolders,
  afterManual,
  env,
  expectRefusedByServer,
  expectRefusedInBrowser,
  expectText,
  manualsConfig,
  openHydrated,
} from './support'

// Left to itself, npm puts webpack 5 where Nuxt's own plugins look for 4.
const NUXT = afterManual({ nuxt: '2.18.1', webpack: '4.47.0' }, {}, '## Nuxt 2', '## Nuxt 4')

async function createNuxtApp() {
  const files = { 'manual.config.js': manualsConfig('nuxt2'), 'static/favicon.ico': '' }
  return addFolders(await createApp(NUXT, files), 'test-e2e/nuxt/nuxt2')
}

const start = (app, command, more) => serve(app, () => [bin('nuxt', app), command], { ...env, ...more })
const open = (url) => openHydrated(url, '#__layout', () => window.$nuxt?._isMounted)
const expectTitle = (page, title) => expect.poll(() => page.title(), { timeout: 30_000 }).toBe(title)

function expectHtmlOfReport(html) {
  for (const part of [
    '<title>Report 1.1</title>',
    'id="wide"',
    'role="main"',
    'Report 1.1 from the server',
    '1,server',
    'total from the server',
    'Hello, Ann',
    'id="badge"',
    '>later<',
  ])
    expect(html).toContain(part)
  expect(html.match(/name="total"/g)).toHaveLength(1)
  expect(html).toMatch(/color: ?(#010203|rgb\(1, 2, 3\))/)
}

/** `source` says where the data of a navigation in the browser comes from. */
async function expectReportToWork(url, source) {
  const page = await open(`${url}reports/1`)
  await expectText(page, '#in-browser', 'fetched on the server')
  await expectText(page, '#rows', '1,server')
  await expectText(page, '#total', 'total from the server')
  await page.click('#badge')
  await expectText(page, '#badge', 'new 1')
  await page.click('#rename')
  await expectTitle(page, 'Report 1.1!')
  await page.click('#to-notes')
  await expectText(page, '#notes', 'Notes on Report 1.1')

  await page.click('#to-home')
  await expectTitle(page, 'Home')
  expect(await page.locator('meta[name=total]').count()).toBe(0)
  await page.click('#default #to-report')
  await expectText(page, '#wide h1', `Report 1.1 from the ${source}`)
  await expectText(page, '#rows', `1,${source}`)
  await expectText(page, '#total', `total from the ${source}`)
  await expectTitle(page, 'Report 1.1')
  return page
}

async function expectGuardsInBrowser(url) {
  for (const link of ['#to-secret', '#to-staff']) await expectRefusedInBrowser(await open(url), link)
}

async function expectServerToWork(url) {
  expectHtmlOfReport(await (await fetch(`${url}reports/1`)).text())
  expect(await (await fetch(`${url}reports/1?fail=1`)).text()).toContain('>no total<')
  expect((await fetch(`${url}reports/x`)).status).toBe(404)
  for (const name of ['secret', 'staff']) await expectRefusedByServer(`${url}reports/${name}`)
  await expectGuardsInBrowser(url)

  const page = await expectReportToWork(url, 'client')
  await page.click('#rename')
  await page.click('#to-page')
  await expectText(page, 'h1', 'Report 1.2 from the client')
  await expectText(page, '#rows', '2,client')
  // With `watchQuery`, Nuxt also resets the page's own data.
  await expectTitle(page, 'Report 1.2')

  await page.evaluate(() => window.$nuxt.$router.push('/reports/2'))
  await expectText(page, 'h1', 'Report 2.1 from the client')
  expect(await page.evaluate(() => window.hasEntered)).toBe(true)
  await page.click('#to-home')
  await page.click('#to-invalid')
  await page.getByText('This page could not be found').waitFor()
}

test('nuxt build', async () => {
  const app = await createNuxtApp()
  await runBin(app, 'nuxt', ['build'], env)
  const url = await start(app, 'start')
  await expectServerToWork(url)
  const scriptsOf = async (path) => (await (await fetch(url + path)).text()).match(/<script src=/g).length
  expect(await scriptsOf('reports/1/notes'), 'the server links to the chunk of a moved page').toBeGreaterThan(
    await scriptsOf('reports/1'),
  )
})

test('nuxt dev', async () => {
  const app = await createNuxtApp()
  const url = await start(app, 'dev')
  await expect
    .poll(async () => (await fetch(url)).text(), { timeout: 90_000, interval: 1000 })
    .toContain('to-report')
  await expectServerToWork(url)

  const page = await open(`${url}reports/1`)
  const file = 'pages/reports/_id.vue'
  writeFiles(app, { [file]: read(join(app, file)).replace("suffix: ''", "suffix: '?'") })
  await expectTitle(page, 'Report 1.1?')
})

test('nuxt generate', async () => {
  const app = await createNuxtApp()
  await runBin(app, 'nuxt', ['generate'], { ...env, TARGET: 'static' })
  expectHtmlOfReport(read(join(app, 'dist/reports/1/index.html')))
  const url = await start(app, 'start', { TARGET: 'static' })
  await expectReportToWork(url, 'server')
  await expectGuardsInBrowser(url)
})

test('an option that cannot work fails the build, and names the page', async () => {
  const app = await createNuxtApp()
  writeFiles(app, {
    'pages/reports/lost.vue': '<script setup>definePageMeta({ middleware: "members" })</script>',
  })
  const { code, stdout, stderr } = await tryToRun(bin('nuxt', app), ['build'], { cwd: app, env })
  expect(code).not.toBe(0)
  expect(stdout + stderr).toContain(
    'The page pages/reports/lost.vue is in vue3.files, and Nuxt 2 has no definePageMeta.',
  )
})
