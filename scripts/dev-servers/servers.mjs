// A user's app of `.vue` files, in each real dev server, open in Chromium.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withServer } from '../lib/serve.mjs'
import { npmInstall } from '../lib/sandbox.mjs'

const vite = (plugin) => ({
  config: ['vite.config.mjs', `import vue from '${plugin}'\nexport default { plugins: [vue()] }`],
  command: (port) => ['node_modules/.bin/vite', '--port', port, '--host', '127.0.0.1'],
  script: '<script type="module" src="/src/main.js"></script>',
})

const webpack = {
  config: [
    'webpack.config.js',
    `module.exports = {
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
    }`,
  ],
  command: (port) => ['node_modules/.bin/webpack', 'serve', '--port', port, '--host', '127.0.0.1'],
  script: '<script src="/main.js"></script>',
}

const WEBPACK = {
  webpack: '5.114.1',
  'webpack-cli': '5',
  'webpack-dev-server': '5',
  'css-loader': '6',
  'vue-style-loader': '4',
}

export const SERVERS = [
  {
    name: 'Vite',
    vue: '2.7.16',
    ...vite('@vitejs/plugin-vue2'),
    tools: { vite: '6', '@vitejs/plugin-vue2': '2.3.4' },
  },
  { name: 'webpack', vue: '2.7.16', ...webpack, tools: { ...WEBPACK, 'vue-loader': '15' } },
  {
    name: 'Vite',
    vue: '3.5.47',
    ...vite('@vitejs/plugin-vue'),
    tools: { vite: '8.4.4', '@vitejs/plugin-vue': '6.1.2' },
  },
  { name: 'webpack', vue: '3.5.47', ...webpack, tools: { ...WEBPACK, 'vue-loader': '17' } },
]

/** Serves the folder `source` as the app's `src`, and calls `use` with the open page and the app's folder. */
export async function withDevServer(
  { sandbox, tarball, browser },
  server,
  { name, source, dependencies },
  use,
) {
  const app = sandbox.project(`${name} ${server.name} ${server.vue}`, {
    name: 'app',
    dependencies: { vue: server.vue, 'vue-lockstep': `file:${tarball}`, ...server.tools, ...dependencies },
  })
  npmInstall(app)
  cpSync(source, join(app, 'src'), { recursive: true })
  writeFileSync(join(app, server.config[0]), server.config[1])
  writeFileSync(
    join(app, 'index.html'),
    `<!doctype html><link rel="icon" href="data:,"><div id="app"></div>${server.script}`,
  )

  return withServer(app, server.command, {}, async (url) => {
    const page = await browser.newPage()
    try {
      page.on('pageerror', (error) => console.error(error))
      page.on('console', (message) => message.type() === 'error' && console.error(message.text()))
      await page.goto(url)
      return await use(page, app)
    } finally {
      await page.close()
    }
  })
}
