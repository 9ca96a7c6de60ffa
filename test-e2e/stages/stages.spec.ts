// Takes examples/orders from Vue 2.7 to Vue 3 by the migration guide, and runs the same test in Chromium in each state.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { runBin } from '../support/commands'
import { htmlWith, htmlWithModule, read, writeFiles } from '../support/files'
import { blocksIn, follow, runCommands } from '../support/manual'
import { quickVueCli } from '../support/quickBuilds'
import { serveFolder, serveWith } from '../support/servers'
import { LEGACY_OPENSSL, VITE, viteConfig, VUE2, VUE3, VUE_CLI_4, vueCli } from '../support/setUps'
import { expectHotReloads, expectOrdersToWork } from './orders'
import { originalOf } from './sourceMaps'

const GUIDE = 'docs/migrating.md'

const VUE_CLI = {
  files: { 'public/index.html': htmlWith() },
  config: 'vue.config.js',
  guide: ['### With webpack', '### What to know'],
  cli: 'vue-cli-service',
  quickly: quickVueCli,
  serve: ['vue-cli-service', 'serve'],
}

const TOOLS = [
  {
    name: 'Vite',
    setUp: VITE[2],
    files: { 'index.html': htmlWithModule('/src/main.js') },
    config: 'vite.config.js',
    guide: ['### With Vite', '### With webpack'],
    cli: 'vite',
    serve: ['vite'],
    keepsLocalState: true,
  },
  {
    ...VUE_CLI,
    name: 'Vue CLI 5',
    setUp: vueCli('5.0.8', {
      vue: VUE2,
      'vue-template-compiler': VUE2,
      'element-ui': '2.15.14',
      'vue-router': '3.6.5',
      pinia: '2.3.1',
    }),
    // It counts any edit as one of the script, and makes the component anew.
    keepsLocalState: false,
  },
  {
    ...VUE_CLI,
    name: 'Vue CLI 4',
    setUp: VUE_CLI_4,
    env: LEGACY_OPENSSL,
    keepsLocalState: true,
    states: ['half'],
  },
]

/** What has been rewritten for Vue 3, and the options that say so. The guide's are those for half of the app. */
const STATES = {
  nothing: { moved: [], majors: { vue2: { files: ['src/**', '!src/main.js'] } } },
  half: { moved: ['src/orders'] },
  all: {
    moved: ['src/orders', 'src/shared', 'src/App.vue'],
    majors: { vue2: { files: [] }, vue3: { files: ['src/**', '!src/main.js'] } },
  },
}

/** The set-up of `tool` after the guide's second step, and after the switch. */
function setUpsOf(tool) {
  const named = { base: tool.setUp, name: tool.name, prepare: (app) => follow(app, GUIDE, ...tool.guide) }
  const switching = blocksIn(GUIDE, '### Switch to Vue 3', '### Switch back')
  return { 2: named, 3: { base: named, name: 'switched', prepare: (app) => runCommands(app, switching) } }
}

async function createOrders(tool, host, { moved, majors }) {
  const app = await createApp(setUpsOf(tool)[host], tool.files)
  cpSync('examples/orders/vue2', app, { recursive: true })
  if (host === 3) cpSync('examples/orders/both', app, { recursive: true })
  for (const path of moved) cpSync(join('examples/orders/vue3', path), join(app, path), { recursive: true })
  const config = read(join(app, tool.config))
  if (majors)
    writeFiles(app, { [tool.config]: config.replace(/(?<=majors = )\{.*?\n\}/s, JSON.stringify(majors)) })
  return app
}

async function expectBuildToWork(app, host) {
  const page = await openPage(await serveFolder(app))
  await expectOrdersToWork(page)
  // Vue 3 marks the element that it is mounted on.
  expect(await page.locator('[data-v-app]').count(), `a root of Vue 3's, on Vue ${host}`).toBe(
    host === 3 ? 1 : 0,
  )
}

describe.each(TOOLS)('$name', (tool) => {
  describe.each([2, 3])('on Vue %s', (host) => {
    test.each(tool.states ?? Object.keys(STATES))('%s moved', async (state) => {
      const app = await createOrders(tool, host, STATES[state])
      const isMinified = state === 'half' && host === 2
      await runBin(app, tool.cli, ['build'], { ...tool.env, ...(!isMinified && tool.quickly?.(app)) })
      await expectBuildToWork(join(app, 'dist'), host)
    })

    test('the dev server hot-reloads both kinds of file', async () => {
      const app = await createOrders(tool, host, STATES.half)
      const page = await openPage(await serveWith(app, tool.serve, tool.env))
      await expectOrdersToWork(page)
      await expectHotReloads(page, app, tool)
      // Vue 3.5 says this in any app of Vue CLI's.
      if (/^Feature flag __VUE_PROD_HYDRATION/.test(page.problems[0])) page.problems.shift()
    })
  })
})

test('one tree is built for both hosts, with source maps for both kinds of file', async () => {
  const app = await createOrders(TOOLS[0], 3, STATES.half)
  const builds = blocksIn(GUIDE, '### Switch back', '### Rehearse')
  await runCommands(
    app,
    builds.map((block) => ({ ...block, code: block.code.replaceAll('vite build', '$& --sourcemap') })),
  )
  for (const host of [2, 3]) {
    const folder = join(app, `dist/vue${host}`)
    await expectBuildToWork(folder, host)
    expect(originalOf(folder, 'All orders')).toMatch(/OrderList\.vue: .*<h1>All orders/)
    expect(originalOf(folder, '$refs.input.focus')).toMatch(/TextField\.vue: .*this\.\$refs\.input\.focus/)
  }
})

test.each([
  ['alone', viteConfig(3)],
  [
    'with vue3.files still in the config',
    `import { lockstep } from 'vue-lockstep/vite'\n${viteConfig(3).replace('vue()', "vue(), lockstep({ vue3: { files: ['src/gone'] } })")}`,
  ],
])('at the end, on Vue 3 and Vue Router 4, %s', async (_, config) => {
  const dependencies = {
    ...VITE[3].dependencies,
    vue: VUE3,
    'vue-router': '4.6.5',
    pinia: '2.3.1',
    vite: '6',
  }
  const app = await createApp({ ...VITE[3], dependencies }, { ...TOOLS[0].files, 'vite.config.js': config })
  for (const version of ['vue2', 'vue3']) cpSync(`examples/orders/${version}`, app, { recursive: true })
  await runBin(app, 'vite', ['build'])
  await expectBuildToWork(join(app, 'dist'), 3)
})
