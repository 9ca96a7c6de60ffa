import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { npmInstall, runBin, writeFiles } from '../lib/sandbox.mjs'
import { withStaticServer } from '../lib/serve.mjs'
import { EXPECTED, fixture, useApp } from './app.mjs'

const MAIN = {
  2: "import Vue from 'vue'\nimport App from './App.js'\nnew Vue(App).$mount('#app')",
  3: "import { createApp } from 'vue'\nimport App from './App.js'\ncreateApp(App).mount('#app')",
}
const sourceFor = (vue) => ({
  'src/index.js': MAIN[vue[0]],
  'src/main.js': MAIN[vue[0]],
  'src/App.js': fixture('App.js'),
})

function assertNoWarning(output) {
  if (/warning/i.test(output.replace(/.*asset size.*|.*entrypoint size.*|.*performance rec.*/gi, '')))
    throw new Error(output)
}

const webpack4 = (vue, isQuick) => ({
  name: `webpack 4, Vue ${vue}`,
  isQuick,
  dependencies: { vue, webpack: '4.47.0', 'webpack-cli': '3' },
  expected: EXPECTED,
  run({ app, browser }) {
    npmInstall(app)
    writeFiles(app, {
      ...sourceFor(vue),
      'index.html': '<div id="app"></div><script src="dist/main.js"></script>',
    })
    assertNoWarning(runBin(app, 'webpack', ['--mode', 'production']))
    return useApp(browser, pathToFileURL(join(app, 'index.html')).href)
  },
})

export const BUNDLERS = [
  webpack4('2.7.8', true),
  webpack4('3.5.47'),
  {
    name: 'Vue CLI 4',
    dependencies: { vue: '2.7.16', '@vue/cli-service': '4.5.19', 'vue-template-compiler': '2.7.16' },
    expected: EXPECTED,
    run({ app, browser }) {
      npmInstall(app)
      writeFiles(app, sourceFor('2'))
      // Its own plugins still hash with MD4.
      assertNoWarning(
        runBin(app, 'vue-cli-service', ['build'], { NODE_OPTIONS: '--openssl-legacy-provider' }),
      )
      return withStaticServer(join(app, 'dist'), (url) => useApp(browser, url))
    },
  },
]
