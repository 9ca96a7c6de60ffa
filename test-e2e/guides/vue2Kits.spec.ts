// docs/vue2-kits.md, followed in a Vue 3 app.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { runBin } from '../support/commands'
import { htmlWith, htmlWithModule } from '../support/files'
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
