// Moved files beside other plugins of Vite's.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openPage } from '../support/browser'
import { runBin } from '../support/commands'
import { htmlWithModule } from '../support/files'
import { serveFolder, serveWith } from '../support/servers'
import { appWith, oldApp, OPTIONS, WITH_IMPORTED_TYPE } from './support'

const TOOLS = {
  ...{ vite: '6', '@vitejs/plugin-vue2': '2.3.4', '@vitejs/plugin-vue': '5' },
  ...{ '@vitejs/plugin-vue2-jsx': '1', '@vitejs/plugin-vue-jsx': '4' },
  ...{ 'unplugin-vue-components': '0.27.5', pinia: '2.3.1' },
}

const jsx = (text) => `export default { render() { return <b title="${text}">${text} </b> } }`

const FILES = {
  'index.html': htmlWithModule('/src/main.js'),
  'vite.config.mjs': `import vue from '@vitejs/plugin-vue2'
    import jsx from '@vitejs/plugin-vue2-jsx'
    import components from 'unplugin-vue-components/vite'
    import { lockstep } from 'vue-lockstep/vite'
    export default {
      plugins: [vue(), jsx(), components({ dts: false }), lockstep(${OPTIONS})],
      cacheDir: '.cache',
      resolve: { alias: { vue: 'vue/dist/vue.esm.js' } },
    }`,
  'src/App.vue': oldApp(),
  'src/Old.jsx': jsx('old'),
  'src/components/AutoFound.vue': '<template><i>auto </i></template>',
  'src/new/Plain.jsx': jsx('plain'),
  'src/new/Block.vue': `<script lang="jsx">${jsx('block')}</script>`,
  'src/new/answer.js': "import { toValue } from 'vue'\nexport const answer = toValue(() => 'worker')",
  'src/worker.js': "import { answer } from './new/answer.js'\npostMessage(answer)",
  'src/new/Page.vue': `<script setup>
    import { createPinia, defineStore } from 'pinia'
    import Old from '../Old.jsx'
    import Block from './Block.vue'
    import Plain from './Plain.jsx'
    import Typed from './Typed.vue'
    const store = defineStore('any', { state: () => ({ heard: {} }) })(createPinia())
    new Worker(new URL('../worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => (store.heard.text = data)
    </script><template><Transition><Old /></Transition><Plain /><Block /><AutoFound /><Typed name="typed" /> {{ store.heard.text }}</template>`,
  ...WITH_IMPORTED_TYPE,
}

async function expectToolsToWork(url) {
  const page = await openPage(url)
  await page.waitForSelector('text=worker')
  expect(await page.textContent('main')).toBe('old plain block auto typed! worker')
  expect(await page.$$eval('b[title]', (all) => all.map(({ title }) => title))).toEqual([
    'old',
    'plain',
    'block',
  ])
}

test('in the dev server', async () => {
  await expectToolsToWork(await serveWith(await appWith(TOOLS, FILES), ['vite']))
})

test.each(['with', 'without'])("in a build, %s Vue 3's plugin for JSX", async (which) => {
  const app = await appWith(TOOLS, FILES)
  if (which === 'without') rmSync(join(app, 'node_modules/@vitejs/plugin-vue-jsx'), { recursive: true })
  await runBin(app, 'vite', ['build'])
  await expectToolsToWork(await serveFolder(join(app, 'dist')))
})
