// Takes examples/orders from Vue 2.7 to Vue 3 in stages, and runs the same test in Chromium at each.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { runBin } from '../support/commands'
import { htmlWith, htmlWithModule, read, writeFiles } from '../support/files'
import { follow } from '../support/manual'
import { quickVueCli } from '../support/quickBuilds'
import { serveFolder, serveWith } from '../support/servers'
import { LEGACY_OPENSSL, VITE, viteConfig, VUE2, VUE3, VUE_CLI_4, vueCli } from '../support/setUps'
import { expectHotReloads, expectOrdersToWork } from './orders'

const ON_VUE3 = { vue: VUE3, 'vue-router': '4.6.5', pinia: '2.3.1' }

const VUE_CLI = {
  files: () => ({ 'public/index.html': htmlWith() }),
  config: 'vue.config.js',
  guide: ['### With webpack', '### What to know'],
  cli: 'vue-cli-service',
  quickly: quickVueCli,
  serve: ['vue-cli-service', 'serve'],
}

/** `setUps` and `files` are for each major. `guide` is the section of the migration guide that is followed. */
const TOOLS = [
  {
    name: 'Vite',
    setUps: {
      2: VITE[2],
      3: { ...VITE[3], dependencies: { ...VITE[3].dependencies, ...ON_VUE3, vite: '6' } },
    },
    files: (major) => ({ 'index.html': htmlWithModule('/src/main.js'), 'vite.config.js': viteConfig(major) }),
    config: 'vite.config.js',
    guide: ['### With Vite', '### With webpack'],
    cli: 'vite',
    serve: ['vite'],
    keepsLocalState: true,
  },
  {
    ...VUE_CLI,
    name: 'Vue CLI 5',
    setUps: {
      2: vueCli('5.0.8', { vue: VUE2, 'vue-template-compiler': VUE2, 'vue-router': '3.6.5', pinia: '2.3.1' }),
      3: vueCli('5.0.8', ON_VUE3),
    },
    // It counts any edit as one of the script, and makes the component anew.
    keepsLocalState: false,
  },
  { ...VUE_CLI, name: 'Vue CLI 4', setUps: { 2: VUE_CLI_4 }, env: LEGACY_OPENSSL, keepsLocalState: true },
]

describe.each(TOOLS)('$name', (tool) => {
  const withGuide = {
    base: tool.setUps[2],
    name: tool.name,
    prepare: (app) => follow(app, 'docs/migrating.md', ...tool.guide),
  }

  /** The app, with the paths in `moved` rewritten for Vue 3. */
  async function createOrders(setUp, major, moved) {
    const { [tool.config]: config, ...files } = tool.files(major)
    const app = await createApp(setUp, config && !setUp.base ? { ...files, [tool.config]: config } : files)
    cpSync('examples/orders/vue2', app, { recursive: true })
    for (const path of moved) cpSync(join('examples/orders/vue3', path), join(app, path), { recursive: true })
    return app
  }

  async function expectBuildToWork(app, { isMinified = false } = {}) {
    await runBin(app, tool.cli, ['build'], { ...tool.env, ...(!isMinified && tool.quickly?.(app)) })
    await expectOrdersToWork(await openPage(await serveFolder(join(app, 'dist'))))
  }

  test('all on 2.7', async () => {
    await expectBuildToWork(await createOrders(tool.setUps[2], 2, []))
  })

  test('half moved', async () => {
    await expectBuildToWork(await createOrders(withGuide, 2, ['src/orders']), { isMinified: true })
  })

  test('half moved, the dev server hot-reloads both kinds of file', async () => {
    const app = await createOrders(withGuide, 2, ['src/orders'])
    const page = await openPage(await serveWith(app, tool.serve, tool.env))
    await expectOrdersToWork(page)
    await expectHotReloads(page, app, tool)
  })

  test('all moved, on 2.7', async () => {
    const app = await createOrders(withGuide, 2, ['src/orders', 'src/shared', 'src/App.vue'])
    writeFiles(app, {
      [tool.config]: read(join(app, tool.config)).replace("'src/orders/**'", "'src/**', '!src/main.js'"),
    })
    await expectBuildToWork(app)
  })

  test.runIf(tool.setUps[3])('on Vue 3, with vue3.files still in the config', async () => {
    const app = await createOrders(tool.setUps[3], 3, ['src'])
    const config = read(`examples/docs/files/${tool.config}`).replace('plugin-vue2', 'plugin-vue')
    writeFiles(app, { [tool.config]: config })
    await expectBuildToWork(app)
  })

  test.runIf(tool.setUps[3])('on plain Vue 3', async () => {
    await expectBuildToWork(await createOrders(tool.setUps[3], 3, ['src']))
  })
})
