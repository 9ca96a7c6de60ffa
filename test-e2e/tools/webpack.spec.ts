// Moved files in a hand-written config of webpack's or Rspack's, beside other loaders and plugins.
import { describe, expect, test } from 'vitest'
import { openPage } from '../support/browser'
import { runBin } from '../support/commands'
import { htmlWith } from '../support/files'
import { serveFolder } from '../support/servers'
import { appWith, oldApp, OPTIONS, WITH_IMPORTED_TYPE } from './support'

const TOOLS = {
  ...{ webpack: '5.114.1', 'webpack-cli': '5', '@rspack/core': '1', '@rspack/cli': '1' },
  ...{ 'vue-loader': '15', 'vue-loader17': 'npm:vue-loader@17', 'esbuild-loader': '4' },
  ...{ '@babel/core': '7', 'babel-loader': '9', '@vue/babel-preset-jsx': '1', '@vue/babel-plugin-jsx': '1' },
  ...{ vuetify: '2.7.2', 'vuetify-loader': '1.9.2', 'unplugin-vue-components': '0.27.5' },
}

const configFor = (
  tool,
  mode,
  { loaders = '', plugins = '' },
) => `const { VueLoaderPlugin } = require('vue-loader')
  const { VuetifyLoaderPlugin } = require('vuetify-loader')
  const { LockstepWebpackPlugin } = require('vue-lockstep/webpack')
  const options = { transformAssetUrls: { 'x-picture': 'src' }, experimentalInlineMatchResource: ${tool === 'rspack'} }
  module.exports = {
    mode: '${mode}', entry: './src/main.js', performance: false, devtool: false, optimization: { minimize: false },
    resolve: { alias: { vue$: 'vue/dist/vue.esm' } },
    module: { rules: [
      { test: /\\.vue$/, use: [{ loader: 'vue-loader', options }, ${loaders}] },
      { test: /\\.ts$/, loader: 'esbuild-loader', options: { loader: 'ts' } },
      { test: /\\.s[ac]ss$/, loader: './nothing.js', type: 'javascript/auto' },
      { test: /\\.jsx$/, loader: 'babel-loader', options: { presets: ['@vue/babel-preset-jsx'] } },
      { test: /\\.txt$/, type: 'asset/source' },
      { resourceQuery: /blockType=note/, loader: './note.js' },
    ] },
    plugins: [new VueLoaderPlugin(), ${plugins} new LockstepWebpackPlugin(${OPTIONS})],
  }`

/** Resolves to the open page, and its words. */
async function open(tool, mode, config, files) {
  const app = await appWith(TOOLS, {
    'index.html': htmlWith('<script src="dist/main.js"></script>'),
    'nothing.js': "module.exports = () => ''",
    [`${tool}.config.js`]: configFor(tool, mode, config),
    ...files,
  })
  await runBin(app, tool)
  const page = await openPage(await serveFolder(app))
  return { page, words: (await page.textContent('main')).trim().split(/\s+/).join(' ') }
}

describe.each([
  ['webpack', 'development'],
  ['webpack', 'production'],
  ['rspack', 'production'],
])('%s, in %s', (tool, mode) => {
  test('custom blocks, JSX, an imported type and the address of an asset', async () => {
    const docs = '<docs>Not JavaScript!</docs>'
    const { words } = await open(
      tool,
      mode,
      {},
      {
        ...WITH_IMPORTED_TYPE,
        'note.js':
          'module.exports = (text) => `export default ({ options }) => void (options.note = "${text}")`',
        'src/App.vue': oldApp('old ', docs),
        'src/new/Picture.vue': `<script lang="jsx">export default { props: ['src'], render() { return <><b v-show={true}>{this.src}</b></> } }</script>`,
        'src/new/a.txt': 'asset',
        'src/new/Page.vue': `<script setup>import Typed from './Typed.vue'\nimport XPicture from './Picture.vue'</script>
        <template><Typed name="typed" /> <x-picture src="./a.txt" /> {{ $options.note }}</template>${docs}<note>noted</note>`,
      },
    )
    expect(words).toBe('old typed! asset noted')
  })

  test('another loader, vuetify-loader and unplugin-vue-components', async () => {
    const plugins = `new VuetifyLoaderPlugin(), require('unplugin-vue-components/${tool}').default({ dts: false, include: /\\.vue/ }),`
    const { page, words } = await open(
      tool,
      mode,
      { loaders: "'./stamp.js'", plugins },
      {
        'stamp.js': "module.exports = (source) => source.replaceAll('STAMP', 'stamped')",
        'src/App.vue': oldApp('STAMP <v-sheet>old</v-sheet> '),
        'src/components/AutoFound.vue': '<template><i>auto</i></template>',
        'src/new/Page.vue': `<script setup>const word = 'new'</script><template>STAMP <v-btn>{{ word }}</v-btn> <p v-ripple><AutoFound /></p></template>`,
      },
    )
    expect([words, await page.locator('.v-sheet, button.v-btn').count()]).toEqual([
      'stamped old stamped new auto',
      2,
    ])
    await page.dispatchEvent('p', 'mousedown')
    await page.waitForSelector('p .v-ripple__container', { state: 'attached' })
  })
})
