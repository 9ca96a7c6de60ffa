// An app of `.vue` files under each real dev server, which adds hooks of its own to every file.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { htmlWith, htmlWithModule, read } from '../support/files'
import { serveWith } from '../support/servers'
import { VITE, viteConfig, WEBPACK } from '../support/setUps'

const WEBPACK_CONFIG = `module.exports = {
  mode: 'development',
  entry: './src/main.js',
  infrastructureLogging: { level: 'error' },
  devServer: { static: { directory: '.', watch: false }, client: { logging: 'error' } },
  // Or a CommonJS package, such as element-ui, would get a second copy of Vue 2.
  resolve: { alias: require('vue').version < '3' ? { vue$: 'vue/dist/vue.runtime.esm.js' } : {} },
  module: { rules: [
    { test: /\\.vue$/, loader: 'vue-loader' },
    { test: /\\.css$/, use: ['vue-style-loader', { loader: 'css-loader', options: { modules: true, esModule: false } }] },
  ] },
  plugins: [new (require('vue-loader').VueLoaderPlugin)()],
}`

const SERVERS = {
  Vite: {
    setUps: VITE,
    command: ['vite'],
    files: (major) => ({ 'vite.config.js': viteConfig(major), 'index.html': htmlWithModule('/src/main.js') }),
  },
  webpack: {
    setUps: WEBPACK,
    command: ['webpack', 'serve'],
    files: () => ({
      'webpack.config.js': WEBPACK_CONFIG,
      'index.html': htmlWith('<script src="/main.js"></script>'),
    }),
  },
}

describe.each(Object.entries(SERVERS))('%s', (_, { setUps, command, files }) => {
  /** The apps lean on one major on purpose, and so are warned. */
  async function open(fixture, major) {
    const app = await createApp(setUps[major], files(major))
    cpSync(new URL(`fixtures/${fixture}`, import.meta.url), join(app, 'src'), { recursive: true })
    return { app, page: await openPage(await serveWith(app, command), { allowsProblems: true }) }
  }

  test.each([2, 3])('on Vue %s, wrapped files keep their hooks through hot reloads', async (major) => {
    const { app, page } = await open('hotReload', major)
    const removeAndShow = () => page.evaluate(() => globalThis.toggle())
    const lifeOf = (version) =>
      ['beforeUnmount', 'destroyed', 'setup', 'beforeCreate'].map((hook) => `${version} ${hook}`)

    await page.waitForSelector('text=first')
    const colors = await page.$$eval('.styled', (all) => all.map((el) => getComputedStyle(el).color))
    expect(colors, 'CSS modules, wrapped in the file or outside').toEqual([
      'rgb(255, 0, 0)',
      'rgb(255, 0, 0)',
    ])
    expect(await removeAndShow()).toEqual(lifeOf('first'))

    const file = join(app, 'src/Plain.vue')
    await page.evaluate(() => (globalThis.isSamePage = true))
    for (const [from, to] of [
      ['first', 'second'],
      ['second', 'third'],
    ]) {
      // A file watcher takes two quick writes for one.
      await page.waitForTimeout(500)
      writeFileSync(file, read(file).replace(from, to))
      await page.waitForSelector(`text=${to}`)
      expect(await removeAndShow()).toEqual(lifeOf(to))
    }
    expect(await page.evaluate(() => globalThis.isSamePage), 'the page was not reloaded').toBe(true)

    await page.goto(`${page.url()}?plugin`)
    await page.waitForSelector('text=third')
    expect((await removeAndShow()).slice(0, 2), 'under the plugin').toEqual(lifeOf('third').slice(0, 2))
    expect(await page.evaluate(() => globalThis.reportRows())).toEqual([
      'Plain vue3-name beforeUnmount',
      'Plain vue2-name unmounted',
      'Plain creation-order beforeCreate',
      'WrapsItself creation-order beforeCreate',
    ])
  })

  test('the report of an element-ui app is the one that the guide shows', async () => {
    const { page } = await open('admin', 2)
    await page.fill('.name input', 'Ann')
    await page.click('button:text-is("Add")')
    await page.waitForSelector('.el-message')
    await page.click('text=Dashboard')
    await page.waitForSelector('.chart')
    const [, expected] = /```text\n(.*?)\n```/s.exec(read('docs/report.md'))
    expect(await page.evaluate(() => globalThis.report())).toBe(expected)
  })

  test("a guest's Suspense shows its fallback, and then its content", async () => {
    const { page } = await open('guests', 2)
    await page.waitForSelector('text=loading')
    expect(await page.innerHTML('main')).toBe('<i>loading</i>')
    await page.evaluate(() => globalThis.finishLoading('loaded'))
    await page.waitForSelector('text=loaded')
    expect(await page.innerHTML('main')).toBe('<p><b>loaded</b><u>of the host</u></p>')
  })
})
