// The main entry needs no configuration in webpack 4, which reads no `exports` and nothing newer than ES2019.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { runBin } from '../support/commands'
import { htmlWith } from '../support/files'
import { serveFolder } from '../support/servers'
import { LEGACY_OPENSSL, VUE3, VUE_CLI_4 } from '../support/setUps'
import { fixture, LIFE, removeChild } from './apps'

const MAIN = {
  2: "import Vue from 'vue'\nimport App from './App.js'\nnew Vue(App).$mount('#app')",
  3: "import { createApp } from 'vue'\nimport App from './App.js'\ncreateApp(App).mount('#app')",
}

const withoutSizeHints = (output) => output.replace(/.*(asset size|entrypoint size|performance rec).*/gi, '')

test.each(['2.7.8', VUE3])('webpack 4, Vue %s', async (vue) => {
  const app = await createApp(
    { dependencies: { vue, webpack: '4.47.0', 'webpack-cli': '3' } },
    {
      'src/index.js': MAIN[vue[0]],
      'src/App.js': fixture('App.js'),
      'index.html': htmlWith('<script src="dist/main.js"></script>'),
    },
  )
  expect(withoutSizeHints(await runBin(app, 'webpack', ['--mode', 'production']))).not.toMatch(/warning/i)
  expect(await removeChild(await openPage(await serveFolder(app)))).toEqual(LIFE)
})

test('Vue CLI 4', async () => {
  const app = await createApp(VUE_CLI_4, {
    'src/main.js': MAIN[2],
    'src/App.js': fixture('App.js'),
    'public/index.html': htmlWith(),
  })
  expect(withoutSizeHints(await runBin(app, 'vue-cli-service', ['build'], LEGACY_OPENSSL))).not.toMatch(
    /warning/i,
  )
  expect(await removeChild(await openPage(await serveFolder(join(app, 'dist'))))).toEqual(LIFE)
})
