// What docs/migrating.md says of a development build that is served as files.
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { buildPage } from '../support/scenes'
import { serveFolder } from '../support/servers'
import { VITE } from '../support/setUps'

const START = `import Vue from 'vue'
  import { getMigrationReport, LockstepPlugin } from 'vue-lockstep'
  Vue.config.productionTip = Vue.config.devtools = false`

async function openBuild(code, files) {
  const app = await createApp(VITE[2], files)
  const { folder, path } = await buildPage(app, 'page', `${START}\n${code}`, {})
  return openPage((await serveFolder(folder)) + path)
}

test("the report does not take a kit's code in a lazy chunk for the app's", async () => {
  const page = await openBuild(
    `Vue.use(LockstepPlugin, { report: { dependencies: { kit: [/^kit-/] } } })
    const Page = () => import('./lazy.js')
    new Vue({ render: (h) => h(Page) }).$mount('main')
    globalThis.rows = () => getMigrationReport().filter(({ phase }) => phase === '$listeners').map(({ component, origin }) => [component, origin])`,
    {
      'lazy.js': `import { Slider } from 'kit'
        export default { __file: 'src/Page.vue', render(h) { return h(Slider, { on: this.$listeners }) } }`,
      'node_modules/kit/index.js': `export const Slider = { name: 'kit-slider',
        render(h) { return h('input', { on: this.$listeners }) } }`,
    },
  )
  await page.waitForSelector('input')
  expect(await page.evaluate(() => globalThis.rows())).toEqual([['Page', 'app']])
})

test("under Vue3Timing, the bar of Element UI's tabs has no width until the kit measures again", async () => {
  const page = await openBuild(`import ElementUI from 'element-ui'
    import 'element-ui/lib/theme-chalk/tabs.css'
    import { Vue3Timing } from 'vue-lockstep/timing'
    Vue.use(LockstepPlugin).use(Vue3Timing).use(ElementUI)
    const panes = (h) => ['a', 'b'].map((name) => h('el-tab-pane', { props: { name, label: name } }))
    globalThis.vm = new Vue({ render: (h) => h('el-tabs', { ref: 'tabs', props: { value: 'a' } }, panes(h)) }).$mount('main')`)
  await page.waitForSelector('.el-tabs__item')
  const width = () => page.$eval('.el-tabs__active-bar', ({ offsetWidth }) => offsetWidth)
  expect(await width()).toBe(0)
  await page.evaluate(() => globalThis.vm.$refs.tabs.calcPaneInstances(true))
  await expect.poll(width).toBeGreaterThan(0)
})
