// docs/vue2-kits.md, followed in a Vue 3 app.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { runBin, runNode } from '../support/commands'
import { htmlWith, htmlWithModule, read, writeFiles } from '../support/files'
import { follow } from '../support/manual'
import { serveFolder, serveWith } from '../support/servers'
import { VITE, WEBPACK } from '../support/setUps'

async function addKit(setUp, files) {
  const app = await createApp(setUp, files)
  await follow(app, 'docs/vue2-kits.md', '## Set it up', '## The entry')
  return app
}

async function expectTableToWork(url) {
  const page = await openPage(url)
  await page.click('.el-button')
  expect(await page.textContent('.el-table__body .el-button')).toBe('2')
  await page.fill('input', 'Figs')
  await page.press('input', 'Enter')
  await page.waitForSelector('td >> text=Figs')
}

test.each(['6', '8.4.4'])('the guide to a Vue 2 kit, with Vite %s', async (vite) => {
  const app = await addKit(
    { ...VITE[3], dependencies: { ...VITE[3].dependencies, vite } },
    { 'index.html': htmlWithModule('main.js') },
  )
  await expectTableToWork(await serveWith(app, ['vite']))
})

test('the guide to a Vue 2 kit, with webpack', async () => {
  const app = await addKit(WEBPACK[3], {
    'dist/index.html': htmlWith('<script src="main.js"></script>'),
    'webpack.config.mjs': `import { VueLoaderPlugin } from 'vue-loader'
      import { LockstepWebpackPlugin } from 'vue-lockstep/webpack'
      export default { mode: 'production', entry: './main.js', performance: false, optimization: { minimize: false },
        module: { rules: [{ test: /vue$/, loader: 'vue-loader' }, { test: /css$/, type: 'asset/source' }] },
        plugins: [new VueLoaderPlugin(), new LockstepWebpackPlugin({ vue2: { packages: ['element-ui'] } })] }`,
  })
  await runBin(app, 'webpack')
  await expectTableToWork(await serveFolder(join(app, 'dist')))
})

const addServer = (app) => follow(app, 'docs/server.md', '## A Vue 2 kit on', '## Vue 3 components on')
const print = (app, code) => runNode(app, '--input-type=module', '--eval', code)
const INPUT_AND_TABLE = /<div class="el-input">.*<div class="el-table /

test.each(['6', '8.4.4'])('the guide to the server, with Vite %s', async (vite) => {
  const app = await addKit({ ...VITE[3], dependencies: { ...VITE[3].dependencies, vite } })
  const inDevServer = `import { createServer } from 'vite'
    const server = await createServer({ server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } })
    const { render } = await server.ssrLoadModule('/server.js')
    await render().then(console.log).finally(() => process.exit())`
  writeFiles(app, { 'server.js': read('examples/docs/old-kit/server.js') })
  expect(await print(app, inDevServer.replace('.then(console.log)', '.catch(console.log)'))).toMatch(
    /needs vue-server-renderer .* Run: npm install/,
  )

  await addServer(app)
  expect(await print(app, inDevServer)).toMatch(INPUT_AND_TABLE)
  await runBin(app, 'vite', ['build', '--ssr', 'server.js'])
  const [built] = readdirSync(join(app, 'dist')).filter((name) => name.startsWith('server.'))
  expect(await print(app, `console.log(await (await import('./dist/${built}')).render())`)).toMatch(
    INPUT_AND_TABLE,
  )
})

test('the guide to the server, with webpack', async () => {
  const app = await addKit(WEBPACK[3], {
    'webpack.config.mjs': `import { VueLoaderPlugin } from 'vue-loader'
      import { LockstepWebpackPlugin } from 'vue-lockstep/webpack'
      export default { mode: 'production', target: 'node', entry: './server.js', optimization: { minimize: false },
        output: { filename: 'server.cjs', library: { type: 'commonjs2' } },
        module: { rules: [{ test: /vue$/, loader: 'vue-loader' }] },
        plugins: [new VueLoaderPlugin(), new LockstepWebpackPlugin({ vue2: { packages: ['element-ui'] } })] }`,
  })
  await addServer(app)
  await runBin(app, 'webpack')
  const code = `process.env.VUE_ENV = 'server'; require('./dist/server.cjs').render().then(console.log)`
  expect(await runNode(app, '--eval', code)).toMatch(INPUT_AND_TABLE)
})
