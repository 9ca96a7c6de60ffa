// The bundler plugins, in a 2.7 app that uses packages for Vue 3: as ES modules, as CommonJS, and through vue-demi.
import { appendFileSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp, createFolder } from '../support/apps'
import { openPage } from '../support/browser'
import { runBin, runNode } from '../support/commands'
import { htmlWith, htmlWithModule, read } from '../support/files'
import { NO_MINIFIER } from '../support/quickBuilds'
import { serveFolder, serveWith } from '../support/servers'
import { VUE2, VUE3 } from '../support/setUps'
import { fixture, pickDocs, UNTRACKED_PACKAGE } from './apps'

const PACKAGES = { 'vue-multiselect': '3.5.0', vuedraggable: '4.1.0', '@vueuse/components': '10.11.1' }
const OPTIONS = JSON.stringify({ packages: [...Object.keys(PACKAGES), 'untracked'] })
const SERVER_HTML = '<span class="multiselect__single"><!--[-->bug<!--]--></span>'

const createGuestApp = (tools, files, manifest) =>
  createApp(
    {
      manifest,
      dependencies: { vue: VUE2, 'vue-server-renderer': VUE2, ...tools, ...PACKAGES },
      npmFlags: ['--legacy-peer-deps'],
    },
    {
      'src/index.js': "import Vue from 'vue'\nimport App from './Guests.js'\nnew Vue(App).$mount('#app')",
      'src/Guests.js': fixture('Guests.js'),
      'src/server.js': fixture('guests-server.js'),
      ...UNTRACKED_PACKAGE,
      ...files,
    },
  )

async function expectGuestsToWork(url) {
  const page = await openPage(url)
  await pickDocs(page)
  const texts = await Promise.all(
    ['output', '.dragged', '.online', '.untracked'].map((selector) => page.textContent(selector)),
  )
  expect(texts).toEqual(['Vue 2: docs', 'docs', 'on', 'heard 0,1'])
}

describe.each(['8.4.4', '6'])('the plugin for Vite %s', (vite) => {
  const createViteApp = () =>
    createGuestApp(
      { vite },
      {
        'index.html': htmlWithModule('/src/index.js'),
        'vite.config.js': `import { lockstep } from 'vue-lockstep/vite'\nexport default { plugins: [lockstep(${OPTIONS})], test: {} }`,
        'serve.js': `import { createServer } from 'vite'
          const server = await createServer({ server: { middlewareMode: true, ws: false } })
          await server.ssrLoadModule('/src/server.js')
          await server.close()`,
      },
      { type: 'module' },
    )

  test('in the dev server', async () => {
    await expectGuestsToWork(await serveWith(await createViteApp(), ['vite']))
  })

  test('in a build', async () => {
    const app = await createViteApp()
    await runBin(app, 'vite', ['build'])
    await expectGuestsToWork(await serveFolder(join(app, 'dist')))
  })

  test('on the server, in development and built', async () => {
    const app = await createViteApp()
    expect(await runNode(app, 'serve.js')).toContain(SERVER_HTML)
    await runBin(app, 'vite', ['build', '--ssr', 'src/server.js'])
    expect(await runNode(app, 'dist/server.js')).toContain(SERVER_HTML)
  })
})

const WEBPACK = {
  4: { webpack: '4.47.0', 'webpack-cli': '3', esbuild: '0.28.2' },
  5: { webpack: '5.114.1', 'webpack-cli': '5' },
}

/** A config file with one build for each of `builds`. */
const webpackFiles = (builds, { tool = 'webpack', head = '' } = {}) => ({
  'index.html': htmlWith(`${head}<script src="dist/main.js"></script>`),
  [`${tool}.config.js`]: `const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')
    module.exports = ${JSON.stringify(builds)}.map((config) => ({ mode: 'production', performance: false, plugins: [new LockstepWebpackPlugin(${OPTIONS})], ...config }))`,
})

test.each([4, 5])('the plugin for webpack %s, in the browser and on the server', async (major) => {
  const externals = Object.fromEntries(
    ['vue', 'vue-server-renderer', 'vue-lockstep/vue'].map((name) => [name, `commonjs ${name}`]),
  )
  const app = await createGuestApp(
    WEBPACK[major],
    webpackFiles([{}, { target: 'node', entry: { server: './src/server.js' }, externals, ...NO_MINIFIER }]),
  )
  expect(await runBin(app, 'webpack')).not.toMatch(/warning/i)
  expect(await runNode(app, 'dist/server.js')).toContain(SERVER_HTML)
  await expectGuestsToWork(await serveFolder(app))
})

test('the plugin for webpack 4, with Vue from a script tag', async () => {
  const head = '<script src="node_modules/vue/dist/vue.runtime.min.js"></script>'
  const app = await createGuestApp(
    WEBPACK[4],
    webpackFiles([{ externals: { vue: 'Vue' }, ...NO_MINIFIER }], { head }),
  )
  await runBin(app, 'webpack')
  await expectGuestsToWork(await serveFolder(app))
})

test('the plugin for webpack 5, with a cache on disk and a linked package', async () => {
  const app = await createGuestApp(
    WEBPACK[5],
    webpackFiles([{ cache: { type: 'filesystem' }, ...NO_MINIFIER }]),
  )
  const [installed, linked] = [join(app, 'node_modules/vue-multiselect'), join(createFolder(), 'linked')]
  renameSync(installed, linked)
  symlinkSync(linked, installed)
  for (const build of ['first', 'second']) {
    appendFileSync(join(app, 'src/index.js'), `\n// ${build}`)
    await runBin(app, 'webpack')
  }
  await expectGuestsToWork(await serveFolder(app))
})

test('the plugin for Rspack', async () => {
  const app = await createGuestApp(
    { '@rspack/core': '1', '@rspack/cli': '1' },
    webpackFiles([{}], { tool: 'rspack' }),
  )
  await runBin(app, 'rspack')
  await expectGuestsToWork(await serveFolder(app))
})

test("in a library, the plugins for Rollup and for webpack 5 send `vue` and `@vue/reactivity` to this package's entries", async () => {
  const app = await createApp(
    { dependencies: { vue: VUE3, rollup: '4', ...WEBPACK[5] } },
    {
      'src/index.js': "export { h, useId } from 'vue'\nexport { pauseTracking } from '@vue/reactivity'",
      'rollup.config.mjs': `import lockstep from 'vue-lockstep/vite'
        export default { input: 'src/index.js', external: ['vue'], output: { file: 'out.js' }, plugins: [lockstep()] }`,
      'webpack.config.js': `const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')
        module.exports = { mode: 'production', externals: { vue: 'vue' }, output: { library: { type: 'commonjs2' } }, plugins: [new LockstepWebpackPlugin()] }`,
    },
  )
  await runBin(app, 'rollup', ['--config'])
  await runBin(app, 'webpack')
  for (const file of ['out.js', 'dist/main.js'])
    expect(
      read(join(app, file))
        .match(/(?<=["'])@?vue[\w/-]*(?=["'])/g)
        .sort(),
      file,
    ).toEqual(['vue-lockstep/reactivity', 'vue-lockstep/vue'])
})
