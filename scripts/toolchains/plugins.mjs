// The bundler plugins, in a 2.7 app that uses packages for Vue 3: as ES modules, as CommonJS, and through vue-demi.
import { appendFileSync, readFileSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { inPage } from '../lib/browser.mjs'
import { npmInstall, run, runBin, writeFiles } from '../lib/sandbox.mjs'
import { withServer, withStaticServer } from '../lib/serve.mjs'
import { fixture } from './app.mjs'

const PACKAGES = { 'vue-multiselect': '3.5.0', vuedraggable: '4.1.0', '@vueuse/components': '10.11.1' }
const OPTIONS = `{ packages: ${JSON.stringify(Object.keys(PACKAGES))} }`
const EXPECTED = 'Vue 2: docs / docs / on'
const SELECTED = '<span class="multiselect__single"><!--[-->bug<!--]--></span>'

const SOURCE = {
  'src/index.js': `import Vue from 'vue'\nimport App from './Guests.js'\nnew Vue(App).$mount('#app')`,
  'src/Guests.js': fixture('Guests.js'),
}
const page = (script) => ({
  'index.html': `<!doctype html><link rel="icon" href="data:,"><div id="app"></div>${script}`,
})
const VITE_FILES = { ...SOURCE, ...page('<script type="module" src="/src/index.js"></script>') }

export async function useGuests(browser, url, read = (tab) => tab.textContent('output')) {
  const lines = await inPage(browser, url, async (tab) => {
    await tab.locator('.multiselect').dispatchEvent('focus')
    await tab.click('.multiselect__option >> text=docs')
    return [await read(tab)]
  })
  return lines.join('\n')
}

const readPage = async (tab) =>
  [await tab.textContent('output'), await tab.textContent('.dragged'), await tab.textContent('.online')].join(
    ' / ',
  )

export const viteDev = (app, use) =>
  withServer(app, (port) => ['node_modules/.bin/vite', '--port', port, '--host', '127.0.0.1'], {}, use)

const vite = (version, isQuick) => ({
  name: `Plugin for Vite ${version}: dev server, build and server`,
  isQuick,
  manifest: { type: 'module' },
  dependencies: { vue: '2.7.16', 'vue-server-renderer': '2.7.16', vite: version, ...PACKAGES },
  expected: [EXPECTED, EXPECTED, true, true],
  async run({ app, browser }) {
    npmInstall(app, '--legacy-peer-deps')
    writeFiles(app, {
      ...VITE_FILES,
      'vite.config.js': `import { lockstep } from 'vue-lockstep/vite'\nexport default { plugins: [lockstep(${OPTIONS})], test: {} }`,
      'src/server.js': fixture('guests-server.js'),
      'serve.js': `import { createServer } from 'vite'
        const server = await createServer({ server: { middlewareMode: true, ws: false } })
        await server.ssrLoadModule('/src/server.js')
        await server.close()`,
    })
    const inDev = await viteDev(app, (url) => useGuests(browser, url, readPage))
    runBin(app, 'vite', ['build'])
    const built = await withStaticServer(join(app, 'dist'), (url) => useGuests(browser, url, readPage))
    runBin(app, 'vite', ['build', '--ssr', 'src/server.js'])
    const renders = (file) => run(process.execPath, [file], { cwd: app }).includes(SELECTED)
    return [inDev, built, renders('serve.js'), renders('dist/server.js')]
  },
})

const webpack = (version, cli, isQuick) => ({
  name: `Plugin for webpack ${version}: browser and server`,
  isQuick,
  dependencies: {
    vue: '2.7.16',
    'vue-server-renderer': '2.7.16',
    webpack: version,
    'webpack-cli': cli,
    esbuild: '0.28.2',
    ...PACKAGES,
  },
  expected: [EXPECTED, true],
  async run({ app, browser }) {
    npmInstall(app, '--legacy-peer-deps')
    writeFiles(app, {
      ...SOURCE,
      ...page('<script src="dist/main.js"></script>'),
      'src/server.js': fixture('guests-server.js'),
      'webpack.config.js': `const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')
        const shared = () => ({ mode: 'production', performance: false, plugins: [new LockstepWebpackPlugin(${OPTIONS})] })
        const externals = Object.fromEntries(['vue', 'vue-server-renderer', 'vue-lockstep/vue'].map((name) => [name, 'commonjs ' + name]))
        module.exports = [shared(), { ...shared(), target: 'node', entry: { server: './src/server.js' }, externals }]`,
    })
    const output = runBin(app, 'webpack', [])
    if (/warning/i.test(output)) throw new Error(output)
    const html = run(process.execPath, ['dist/server.js'], { cwd: app })
    return [await withStaticServer(app, (url) => useGuests(browser, url, readPage)), html.includes(SELECTED)]
  },
})

/** Builds the app with `bin` as often as `builds` says, and uses it in the browser. */
const withConfig = ({ name, dependencies, bin, config, head = '', builds = 1, prepare }) => ({
  name: `Plugin for ${name}`,
  dependencies: { vue: '2.7.16', ...dependencies, ...PACKAGES },
  expected: EXPECTED,
  run({ app, browser }) {
    npmInstall(app, '--legacy-peer-deps')
    prepare?.(app)
    writeFiles(app, {
      ...SOURCE,
      ...page(`${head}<script src="dist/main.js"></script>`),
      [`${bin}.config.js`]: `const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')
        module.exports = { mode: 'production', performance: false, plugins: [new LockstepWebpackPlugin(${OPTIONS})], ${config} }`,
    })
    for (let build = 0; build < builds; build++) {
      appendFileSync(join(app, 'src/index.js'), `\n// ${build}`)
      runBin(app, bin, [])
    }
    return withStaticServer(app, (url) => useGuests(browser, url, readPage))
  },
})

/** Moves a package out of the app, and leaves a link. */
function link(app, name) {
  const [installed, moved] = [join(app, 'node_modules', name), `${app}-${name}`]
  renameSync(installed, moved)
  symlinkSync(moved, installed)
}

const SETUPS = [
  {
    name: 'webpack 4, with Vue from a script tag',
    dependencies: { webpack: '4.47.0', 'webpack-cli': '3', esbuild: '0.28.2' },
    bin: 'webpack',
    config: "externals: { vue: 'Vue' }",
    head: '<script src="node_modules/vue/dist/vue.runtime.min.js"></script>',
  },
  {
    name: 'webpack 5, with a cache on disk and a linked package',
    dependencies: { webpack: '5.114.1', 'webpack-cli': '5' },
    bin: 'webpack',
    config: "cache: { type: 'filesystem' }",
    builds: 2,
    prepare: (app) => link(app, 'vue-multiselect'),
  },
  { name: 'Rspack', dependencies: { '@rspack/core': '1', '@rspack/cli': '1' }, bin: 'rspack', config: '' },
]

const LIBRARY = { 'src/index.js': "export { h, useId } from 'vue'" }
const importsOf = (file) => readFileSync(file, 'utf8').match(/(?<=["'])vue[\w/-]*(?=["'])/g)

const libraries = {
  name: 'Plugins in a library: Rollup, and webpack 5',
  dependencies: { vue: '3.5.47', rollup: '4', webpack: '5.114.1', 'webpack-cli': '5' },
  expected: [['vue-lockstep/vue'], ['vue-lockstep/vue']],
  run({ app }) {
    npmInstall(app)
    writeFiles(app, {
      ...LIBRARY,
      'rollup.config.mjs': `import lockstep from 'vue-lockstep/vite'
        export default { input: 'src/index.js', external: ['vue'], output: { file: 'out.js' }, plugins: [lockstep()] }`,
      'webpack.config.js': `const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')
        module.exports = { mode: 'production', externals: { vue: 'vue' }, output: { library: { type: 'commonjs2' } }, plugins: [new LockstepWebpackPlugin()] }`,
    })
    runBin(app, 'rollup', ['--config'])
    runBin(app, 'webpack', [])
    return ['out.js', 'dist/main.js'].map((file) => importsOf(join(app, file)))
  },
}

export const PLUGINS = [
  vite('8.4.4', true),
  vite('6'),
  webpack('4.47.0', '3'),
  webpack('5.114.1', '5'),
  ...SETUPS.map(withConfig),
  libraries,
]
