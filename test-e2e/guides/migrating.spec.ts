// The steps of docs/migrating.md that bring packages for Vue 3 into a 2.7 app.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { npmInstall, runBin, runNode } from '../support/commands'
import { htmlWith, htmlWithModule } from '../support/files'
import { follow } from '../support/manual'
import { quickVueCli } from '../support/quickBuilds'
import { serveFolder, serveWith } from '../support/servers'
import { LEGACY_OPENSSL, VITE, VUE_CLI_4 } from '../support/setUps'
import { pickDocs } from '../toolchains/apps'

test('the guide to moving a dependency', async () => {
  const app = await createApp(VITE[2], {
    'index.html': htmlWithModule('main.js'),
    'main.js': "import Vue from 'vue'\nimport Tags from './Tags.vue'\nnew Vue(Tags).$mount('#app')",
  })
  await npmInstall(app, 'vue-multiselect@2')
  await follow(app, 'docs/migrating.md', '### Move a dependency', '#### A whole kit')
  await runNode(app, 'webpack.config.cjs')
  const page = await openPage(await serveWith(app, ['vite']))
  await pickDocs(page)
  expect(await page.textContent('.multiselect__tag')).toBe('docs')
})

describe('the guide to a whole kit', () => {
  const MAIN = `import Vue from 'vue'
    import ElementUI from 'element-ui'
    import 'element-ui/lib/theme-chalk/index.css'
    import './new-kit.js'
    import Forms from './Forms.vue'
    Vue.use(ElementUI)
    new Vue({ render: (h) => h(Forms) }).$mount('#app')`

  async function addKit(setUp, files) {
    const app = await createApp(setUp, { 'main.js': MAIN, ...files })
    await follow(app, 'docs/migrating.md', '#### A whole kit', '## 4.')
    return app
  }

  async function expectBothKitsToWork(url) {
    const page = await openPage(url)
    await page.fill('.ep-input input', 'a')
    await page.click('text=Save')
    await page.waitForSelector('.ep-message >> text=Saved')
    expect(await page.inputValue('.el-input input')).toBe('a')
    // Each input has its own kit's height, so neither stylesheet has reached the other kit.
    const heightOf = async (selector) => (await page.locator(selector).boundingBox()).height
    expect([await heightOf('.el-input input'), await heightOf('.ep-input')]).toEqual([40, 32])
  }

  test('with Vite', async () => {
    const app = await addKit(VITE[2], { 'index.html': htmlWithModule('main.js') })
    await expectBothKitsToWork(await serveWith(app, ['vite']))
  })

  test('with Vue CLI 4', async () => {
    const app = await addKit(VUE_CLI_4, { 'public/index.html': htmlWith() })
    await runBin(app, 'vue-cli-service', ['build', 'main.js'], { ...LEGACY_OPENSSL, ...quickVueCli(app) })
    await expectBothKitsToWork(await serveFolder(join(app, 'dist')))
  })
})
