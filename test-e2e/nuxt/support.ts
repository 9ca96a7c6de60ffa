import { cpSync } from 'node:fs'
import { expect } from 'vitest'
import { createPage } from '../support/browser'
import { read } from '../support/files'
import { blocksIn, runCommands } from '../support/manual'

export const env = { NUXT_TELEMETRY_DISABLED: '1' }

/** A new Nuxt app, after the commands in a section of the manual. */
export function afterManual(dependencies, manifest, ...section) {
  const blocks = blocksIn('docs/server.md', ...section)
  return {
    base: { dependencies: { 'vue-lockstep': undefined, ...dependencies }, manifest },
    name: blocks.filter(({ language }) => language === 'sh'),
    prepare: (app) => runCommands(app, blocks),
  }
}

export function addFolders(app, ...folders) {
  for (const folder of folders) cpSync(folder, app, { recursive: true })
  return app
}

export const manualsConfig = (name) => read(`examples/docs/${name}/nuxt.config.js`)

/** Opens `url`, waits until `isHydrated` holds in the page, and expects that each element inside `selector` was kept. */
export async function openHydrated(url, selector, isHydrated) {
  const page = await createPage()
  await page.addInitScript((selector) => {
    // The parser adds the server's elements, and then the scripts run.
    const note = () => (window.fromServer ??= [...document.querySelectorAll(`${selector} *`)])
    document.addEventListener('readystatechange', note)
  }, selector)
  await page.goto(url)
  await page.waitForFunction(isHydrated)
  const [count, lost] = await page.evaluate(() => [
    window.fromServer.length,
    window.fromServer
      .filter((el) => !el.isConnected && !el.matches('.client-only-placeholder'))
      .map((el) => el.outerHTML),
  ])
  expect(count, "the server's elements").toBeGreaterThan(0)
  expect(lost, "the server's elements that were replaced").toEqual([])
  return page
}

export const expectText = (page, selector, text) =>
  expect
    .poll(
      () =>
        page
          .locator(selector)
          .textContent()
          .then((each) => each.trim()),
      { timeout: 30_000 },
    )
    .toBe(text)

export async function expectRefusedByServer(url) {
  const response = await fetch(url, { redirect: 'manual' })
  expect([response.status, response.headers.get('location')]).toEqual([
    302,
    expect.stringMatching(/^\/\?refused/),
  ])
  expect(await response.text()).not.toContain('The secret')
}

/** `page` shows the home page. */
export async function expectRefusedInBrowser(page, link) {
  await page.click(link)
  await page.waitForURL(/\?refused/)
  expect(await page.content()).not.toContain('The secret')
}
