// The example combobox is built and packed once, and that tarball is used in an app of each major.
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { createApp, root, tarball } from '../support/apps'
import { openPage, saveScreenshot } from '../support/browser'
import { bin, npmInstall, run, runBin, testCountIn } from '../support/commands'
import { htmlWithModule, read, writeFiles } from '../support/files'
import { ON_REAL_TIMERS } from '../support/scenes'
import { serveFolder } from '../support/servers'
import { VITE, viteConfig } from '../support/setUps'

let library, packed

beforeAll(async () => {
  library = mkdtempSync(join(root, 'app-'))
  cpSync('examples/combobox', library, { recursive: true })
  await npmInstall(library, tarball)
  // What is packed must depend on the published package, and not on the tarball that stood in for it.
  writeFiles(library, { 'package.json': read('examples/combobox/package.json') })
  await run('npm', ['run', 'build'], { cwd: library })
  packed = join(library, (await run('npm', ['pack', '--silent'], { cwd: library })).trim())
  return () => rmSync(library, { recursive: true })
})

test('its own specs pass on both majors', async () => {
  expect(testCountIn(await run('npm', ['test'], { cwd: library }))).toBe('4 passed (4)')
})

/** The input's text, the options with `>` on the active one and `*` on the bold one, and the app's output. */
async function stateOf(page) {
  await page.waitForFunction(() => !document.querySelector('[class*=drop-]'))
  const options = await page.$$eval('[role=option]', (all) =>
    all.map((el) => {
      const isBold = getComputedStyle(el.firstElementChild).fontWeight === '700'
      return `${el.matches('.active') ? '>' : ''}${el.textContent}${isBold ? '*' : ''}`
    }),
  )
  return [
    await page.inputValue('input.wide'),
    options.join(' '),
    (await page.textContent('output')).trim(),
  ].join(' | ')
}

describe.each([
  [2, "import Vue from 'vue'\nnew Vue(App).$mount('#app')"],
  [3, "import { createApp } from 'vue'\ncreateApp(App).mount('#app')"],
])('in an app of Vue %s', (major, main) => {
  async function createUsersApp(files) {
    const app = await createApp(VITE[major], files)
    await npmInstall(app, packed)
    return app
  }

  test('it works with the mouse and the keyboard', ON_REAL_TIMERS, async () => {
    const app = await createUsersApp({
      'vite.config.js': viteConfig(major),
      'index.html': htmlWithModule('/main.js'),
      'main.js': `import App from './App.vue'\n${main}`,
      'App.vue': read(new URL('fixtures/App.vue', import.meta.url)),
    })
    await runBin(app, 'vite', ['build'])
    const page = await openPage(await serveFolder(join(app, 'dist')), {
      viewport: { width: 720, height: 260 },
    })
    await page.evaluate(() => addEventListener('transitionend', () => (globalThis.hasFaded = true)))
    expect(await stateOf(page)).toBe('Cherry |  | Cherry after')

    await page.click('input')
    expect(await stateOf(page)).toBe('Cherry | Apple Apricot >Cherry* <b>Fig</b> | Cherry after')
    await saveScreenshot(page, `combobox-${major}`)
    const [input, list] = [
      await page.locator('input').boundingBox(),
      await page.locator('body > ul').boundingBox(),
    ]
    expect(list.x).toBe(input.x)
    expect(list.y).toBeGreaterThan(input.y)
    expect(await page.evaluate(() => globalThis.hasFaded), 'the list has faded in').toBe(true)

    await page.click('text=Apple')
    expect(await stateOf(page)).toBe('Apple |  | Apple after Apple')
    await page.click('text=Focus')
    await page.keyboard.press('Control+A')
    await page.keyboard.type('ap')
    expect(await stateOf(page)).toBe('ap | >Apple* Apricot | Apple after Apple')
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key)
    expect(await stateOf(page)).toBe('Apricot |  | Apricot after Apple,Apricot')
    for (const key of ['x', 'Escape']) await page.keyboard.press(key)
    expect(await stateOf(page)).toBe('Apricot |  | Apricot after Apple,Apricot')

    await page.click('input')
    await page.click('text=Remove')
    await expect.poll(() => page.locator('ul, input').count(), { timeout: 30_000 }).toBe(0)
  })

  test('its types hold', async () => {
    const app = await createUsersApp({
      'types.ts': `import { Combobox } from 'lockstep-combobox'
        type Props = InstanceType<typeof Combobox>['$props']
        export const right: Props = { label: 'a', options: ['b'], modelValue: 'b' }
        // @ts-expect-error The options are strings.
        export const wrong: Props = { label: 'a', options: [1] }`,
    })
    const args = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'preserve', 'types.ts']
    expect(await run(bin('tsc', library), args, { cwd: app })).toBe('')
  })
})
