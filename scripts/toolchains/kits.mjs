// A Vue 3 kit beside a Vue 2 one, set up from the migration guide, and the tools that check such an app.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { inPage } from '../lib/browser.mjs'
import { npmInstall, run, runBin, writeFiles } from '../lib/sandbox.mjs'
import { withStaticServer } from '../lib/serve.mjs'
import { follow } from './guides.mjs'
import { viteDev } from './plugins.mjs'

const MAIN = `import Vue from 'vue'
  import ElementUI from 'element-ui'
  import 'element-ui/lib/theme-chalk/index.css'
  import './new-kit.js'
  import Forms from './Forms.vue'
  Vue.use(ElementUI)
  new Vue({ render: (h) => h(Forms) }).$mount('#app')`

/** Each kit's input has its own kit's height, so neither stylesheet has reached the other kit. */
const EXPECTED = { copied: 'a', heights: [40, 32], problems: [] }

async function useForms(browser, url) {
  const [copied, heights, ...problems] = await inPage(browser, url, async (tab) => {
    await tab.fill('.ep-input input', 'a')
    await tab.click('text=Save')
    await tab.waitForSelector('.ep-message >> text=Saved')
    const heightOf = async (selector) => (await tab.locator(selector).boundingBox()).height
    return [
      await tab.inputValue('.el-input input'),
      [await heightOf('.el-input input'), await heightOf('.ep-input')],
    ]
  })
  return { copied, heights, problems }
}

function setUp(context) {
  npmInstall(context.app)
  follow('docs/migrating.md', '### A whole kit', '## 6.', context)
  const page = '<!doctype html><link rel="icon" href="data:,"><div id="app"></div>'
  writeFiles(context.app, {
    'main.js': MAIN,
    'index.html': `${page}<script type="module" src="main.js"></script>`,
    'public/index.html': page,
  })
}

const OLD_APP = { vue: '2.7.16', 'element-ui': '2.15.14' }

async function useTable(browser, url) {
  const tab = await browser.newPage()
  try {
    await tab.goto(url)
    await tab.click('.el-button')
    return await tab.textContent('.el-table__body .el-button')
  } finally {
    await tab.close()
  }
}

export const KIT_SETUPS = [
  ...['6', '8.4.4'].map((vite) => ({
    name: `The guide to a Vue 2 kit, with Vite ${vite} and with webpack`,
    dependencies: {
      ...{ vue: '3.5.47', vite, '@vitejs/plugin-vue': '6.1.2' },
      ...{ webpack: '5.114.1', 'webpack-cli': '5', 'vue-loader': '17' },
    },
    manifest: { type: 'module' },
    expected: ['2', '2'],
    async run(context) {
      const { app, browser } = context
      npmInstall(app)
      follow('docs/vue2-kits.md', '## Set it up', '## The entry', context)
      writeFiles(app, {
        'index.html': '<div id="app"></div><script type="module" src="main.js"></script>',
        'dist/index.html': '<meta charset="utf-8"><div id="app"></div><script src="main.js"></script>',
        'webpack.config.js': `import { VueLoaderPlugin } from 'vue-loader'
          import { LockstepWebpackPlugin } from 'vue-lockstep/webpack'
          export default { mode: 'production', entry: './main.js', performance: false,
            module: { rules: [{ test: /vue$/, loader: 'vue-loader' }, { test: /css$/, type: 'asset/source' }] },
            plugins: [new VueLoaderPlugin(), new LockstepWebpackPlugin({ vue2: { packages: ['element-ui'] } })] }`,
      })
      const inDev = await viteDev(app, (url) => useTable(browser, url))
      runBin(app, 'webpack', [])
      return [inDev, await withStaticServer(join(app, 'dist'), (url) => useTable(browser, url))]
    },
  })),
  {
    name: 'The guide to a whole kit, with Vite',
    manifest: { type: 'module' },
    dependencies: { ...OLD_APP, vite: '6', '@vitejs/plugin-vue2': '2.3.4' },
    expected: EXPECTED,
    run(context) {
      setUp(context)
      rmSync(join(context.app, 'public'), { recursive: true })
      return viteDev(context.app, (url) => useForms(context.browser, url))
    },
  },
  {
    name: 'The guide to a whole kit, with Vue CLI 4',
    manifest: { babel: { presets: ['@vue/cli-plugin-babel/preset'] } },
    dependencies: {
      ...OLD_APP,
      '@vue/cli-service': '4.5.19',
      '@vue/cli-plugin-babel': '4.5.19',
      'core-js': '3',
      'vue-template-compiler': '2.7.16',
    },
    expected: EXPECTED,
    run(context) {
      setUp(context)
      // Its own plugins still hash with MD4.
      runBin(context.app, 'vue-cli-service', ['build', 'main.js'], {
        NODE_OPTIONS: '--openssl-legacy-provider',
      })
      return withStaticServer(join(context.app, 'dist'), (url) => useForms(context.browser, url))
    },
  },
  {
    name: 'Jest, with a redirected package',
    manifest: { jest: { resolver: './jest.resolver.cjs', testEnvironment: 'jsdom' } },
    dependencies: {
      vue: '2.7.16',
      jest: '29',
      'jest-environment-jsdom': '29',
      'vue-multiselect': '3.5.0',
      vuedraggable: '4.1.0',
    },
    run({ app }) {
      npmInstall(app, '--legacy-peer-deps')
      writeFiles(app, {
        'jest.resolver.cjs': readFileSync('examples/docs/kit/jest.resolver.cjs', 'utf8').replace(
          'vue-multiselect',
          'vuedraggable',
        ),
        'list.test.js': `const Vue = require('vue')
          const { toHost } = require('vue-lockstep/vue')
          const List = toHost(require('vuedraggable'))
          test('renders', () => {
            const render = (h) => h(List, { props: { list: ['a'], itemKey: String }, scopedSlots: { item: ({ element }) => h('p', element) } })
            expect(new Vue({ render }).$mount().$el.textContent).toBe('a')
          })`,
      })
      runBin(app, 'jest', [])
    },
  },
  {
    name: 'vue-tsc on 2.7, for v-model on a guest',
    dependencies: { vue: '2.7.16', 'vue-tsc': '2.2.12', typescript: '5.8' },
    expected: ['Wrong.vue'],
    run({ app }) {
      npmInstall(app)
      const page = (value) => `<script setup lang="ts">
        import { ref } from 'vue'
        import { toHost } from 'vue-lockstep/vue'
        declare const Given: new () => { $props: { modelValue: number; 'onUpdate:modelValue'?: (value: number) => void } }
        const Counter = toHost(Given)
        const count = ref(${value})
        </script><template><Counter v-model="count" /></template>`
      writeFiles(app, {
        'Right.vue': page('1'),
        'Wrong.vue': page("'1'"),
        'tsconfig.json': JSON.stringify({
          compilerOptions: {
            strict: true,
            noEmit: true,
            skipLibCheck: true,
            target: 'ES2020',
            module: 'ESNext',
            moduleResolution: 'bundler',
          },
          vueCompilerOptions: { target: 2.7 },
        }),
      })
      return run('sh', ['-c', 'node_modules/.bin/vue-tsc || true'], { cwd: app }).match(/^\w+\.vue/gm)
    },
  },
]
