import vue from '@vitejs/plugin-vue'
import { describe, expect, test } from 'vitest'
import { expectWarning } from '../../../test-shared/support/warnings'
import { buildFor, optionsFile, runOn, setupSfc, sfc } from './support'

describe.each([2, 3])('on Vue %s', (host) => {
  test('files import each other at any depth, and old ones keep all of Vue 2', async () => {
    const page = await runOn(host, {
      'old/options.js': optionsFile(
        "Vue.filter('up', (text) => text.toUpperCase())\nVue.mixin({ created() { if (this.$options.motto) log(this.$options.motto) } })",
        "data: { user: 'Ann' }",
      ),
      'old/App.vue': sfc(
        "import A from '../new/A.vue'\nexport default { components: { A }, motto: 'own option', data: () => ({ n: 1 }) }",
        `<main><A v-model="n">{{ 'slot' | up }}</A> {{ n }}</main>`,
      ),
      'new/A.vue': setupSfc(
        "import B from '../old/B.vue'\nconst n = defineModel()",
        '<B v-model="n" @ping="n += 10"><slot /></B> {{ $root.user }}',
      ),
      'old/B.vue': sfc(
        "import C from '../new/C.vue'\nexport default { components: { C }, props: ['count'], model: { prop: 'count', event: 'counted' } }",
        `<div><slot /> <C :n="count" @update:n="$emit('counted', $event)" v-on="$listeners" /></div>`,
      ),
      'new/C.vue': setupSfc(
        "import D from '../old/D.js'\nconst n = defineModel('n')\ndefineEmits(['ping', 'counted'])",
        `<span><D @click="n++" /><i @click="$emit('ping')" /></span>`,
      ),
      'old/D.js': `import Vue from 'vue'\nimport Component from 'vue-class-component'
        export default Component(class extends Vue { word = 'class'; render(h) { return h('b', { on: this.$listeners }, this.word) } })`,
    })
    await page.click('b')
    await page.click('i')
    expect([page.text(), ...page.take()]).toEqual(['SLOT class Ann 12', 'own option'])
  })

  test('lazily, globally, from a package and under a root of their own', async () => {
    const page = await runOn(
      host,
      {
        'old/options.js': optionsFile(
          "import Global from '../new/Word.vue'\nimport Old from './Word.vue'\nVue.component('new-word', Global)\nVue.component('old-word', Old)",
        ),
        'old/Word.vue': sfc("export default { props: ['text'] }", '<i>{{ text }} </i>'),
        'new/Word.vue': setupSfc("defineProps(['text'])", '<b>{{ text }} </b>'),
        'old/Own.vue': sfc(
          `import Vue from 'vue'\nimport Word from '../new/Word.vue'
        export default { components: { Lazy: () => import('../new/Word.vue') }, mounted() {
          this.$el.append(new Vue({ render: (h) => h(Word, { props: { text: 'root' } }) }).$mount().$el)
          this.$el.append(new (Vue.extend(Word))({ propsData: { text: 'extended' } }).$mount().$el) } }`,
          '<div><Lazy text="lazy" /> <new-word text="global" /></div>',
        ),
        'new/App.vue': setupSfc(
          `import { Button } from 'element-ui'\nimport { defineAsyncComponent, h } from 'vue'\nimport Raw from 'raw'\nimport Own from '../old/Own.vue'\nimport Word from '../old/Word.vue'
        const Lazy = defineAsyncComponent(() => import('../old/Word.vue'))\nconst Rendered = () => h(Word, { text: 'h' })`,
          '<Lazy text="lazy" /> <old-word text="global" /> <Rendered /> <Button>kit</Button> <Raw /> <Own />',
        ),
        'node_modules/raw/package.json': '{ "name": "raw", "main": "Raw.vue" }',
        'node_modules/raw/Raw.vue': sfc(
          "import Vue from 'vue'\nexport default { filters: { major: () => Vue.version[0] } }",
          '<u>raw {{ 0 | major }}</u>',
        ),
      },
      { root: './new/App.vue', options: { vue2: { packages: ['element-ui', 'raw'] } } },
    )
    await expect
      .poll(() => page.text().replaceAll(' ', ''))
      .toBe('lazy global h kit raw 2 lazy global root extended'.replaceAll(' ', ''))
  })

  test("toHost, with an app or without, shareApp and a library's own toHost work in an old file", async () => {
    const page = await runOn(host, {
      'node_modules/lib/package.json': '{ "name": "lib", "main": "index.js" }',
      'node_modules/lib/index.js': `import { h, inject, toHost } from 'vue-lockstep/vue'
        export const Plain = { setup() { const word = inject('word', 'none'); return () => h('b', word) } }
        export const Ready = toHost({ setup: () => () => h('b', 'ready') })\nexport const Bare = toHost(() => h('b', 'function'))`,
      'old/App.vue': sfc(
        `import { Bare, Plain, Ready } from 'lib'\nimport { createApp, shareApp, toHost } from 'vue-lockstep/vue'\nimport New from '../new/New.vue'
        const shared = createApp({}).component('Shared', Plain).provide('word', 'shared')\nshareApp(shared, { prefix: 'x' })
        export default { components: { Bare, Ready, New, Given: toHost({ ...Plain }, createApp({}).provide('other', 1)) } }`,
        '<main><Ready /> <Bare /> <Given /> <x-shared /> <New /></main>',
      ),
      'new/New.vue': setupSfc(
        "import { Plain } from 'lib'\nimport { toHost } from 'vue-lockstep/vue'\nconst Same = toHost(Plain)",
        '<Same /> <x-shared />',
      ),
    })
    expect(page.text()).toBe('ready function shared shared shared shared')
  })

  test('Vue Router 3, Vuex 3 and vue-i18n 8 drive both kinds of page', async () => {
    const page = await runOn(host, {
      'new/store.js':
        "import { createStore } from 'vuex'\nexport default createStore({ state: { seen: {} }, mutations: { see: ({ seen }, id) => (seen[id] = 1) } })",
      'old/options.js': optionsFile(
        `import Router from 'vue-router'\nimport I18n from 'vue-i18n'\nimport store from '../new/store.js'\nimport Old from './Page.vue'\nVue.use(Router).use(I18n)
        const routes = [{ path: '/', component: Old }, { path: '/new/:id', component: () => import('../new/Page.vue') }]`,
        "store, router: new Router({ routes }), i18n: new I18n({ locale: 'en', messages: { en: { hi: 'Hi' } } })",
      ),
      'old/App.vue': sfc('export default {}', '<main><keep-alive><router-view /></keep-alive></main>'),
      'old/Page.vue': sfc(
        'export default {}',
        `<router-link to="/new/7">{{ $t('hi') }} old {{ Object.keys($store.state.seen).join() }}</router-link>`,
      ),
      'new/Page.vue': setupSfc(
        `import { onActivated } from 'vue'\nimport { onBeforeRouteLeave, useRoute, useRouter } from 'vue-router'\nimport { useStore } from 'vuex'
        const route = useRoute(), router = useRouter(), store = useStore()
        onActivated(() => store.commit('see', route.params.id))\nonBeforeRouteLeave(() => log('leave ' + router.currentRoute.value.path))`,
        `<router-link to="/">{{ $t('hi') }} new {{ $route.params.id }} {{ $router === router }}</router-link>`,
      ),
    })
    await page.click('a')
    await expect.poll(page.text).toBe('Hi new 7 true')
    await page.click('a')
    expect([page.text(), ...page.take()]).toEqual(['Hi old 7', 'leave /new/7'])
  })

  test('the report has the rows of old files and of new ones, and says how many are left', async () => {
    const page = await runOn(host, {
      'old/options.js': optionsFile(
        "import { formatMigrationReport, getMigrationReport, LockstepPlugin } from 'vue-lockstep'\nObject.assign(window, { formatMigrationReport, getMigrationReport })",
        '',
        'app.use(LockstepPlugin, { report: true })',
      ),
      'old/App.vue': sfc(
        "import New from '../new/New.vue'\nexport default { name: 'Old', components: { New }, filters: { up: String }, unmounted() {} }",
        '<main><New /></main>',
      ),
      'new/New.vue': sfc("export default { name: 'New', model: {} }", '<i />'),
    })
    const rows = [...page.window.getMigrationReport()].map(({ component, kind }) => `${component} ${kind}`)
    expect(rows.sort()).toEqual(['New removed-option', 'Old removed-option', 'Old vue3-name'])
    expect(page.window.formatMigrationReport()).toContain(
      '1 of the 2 components seen so far have moved to Vue 3. 1 left.',
    )
  })

  test('a component and its copy are not taken for hot reloads of each other', async () => {
    const page = await runOn(
      host,
      {
        'old/Word.js': "export default { __file: 'Word.vue', render: (h) => h('i', 'word') }",
        'new/App.vue': setupSfc(
          "import Word from '../old/Word.js'\nconst Copy = { ...Word }",
          '<Word /><Copy />',
        ),
      },
      { root: './new/App.vue' },
    )
    expect(page.text()).toBe('wordword')
  })

  test('a file in both lists is an error, and a .vue file in neither gets a warning', async () => {
    const files = { 'old/App.vue': '<template><i /></template>', 'Loose.vue': '<template><i /></template>' }
    await expect(buildFor(host, files, { options: { vue3: { files: ['**/App.vue'] } } })).rejects.toThrow(
      'old/App.vue matches both vue2.files and vue3.files',
    )
    await buildFor(host, files, { root: './Loose.vue' })
    expectWarning(/Loose\.vue matches neither vue2\.files nor vue3\.files/)
  })
})

test.each([
  ['vue2', 'npm install vue2@npm:vue@2.7'],
  ['@vitejs/plugin-vue2', 'npm install --save-dev @vitejs/plugin-vue2'],
])('without %s, the error names the fix', async (name, fix) => {
  await expect(buildFor(3, { 'old/App.vue': '' }, { without: [name] })).rejects.toThrow(fix)
})

test("with vue2.packages alone, a kit's component needs no fromVue2", async () => {
  const files = {
    'main.js': "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('p')",
    'App.vue': setupSfc(
      "import { Button } from 'element-ui'",
      `<Button @click="$el.append('!')">kit</Button>`,
    ),
  }
  const page = await runOn(3, files, { options: { vue2: { files: undefined } }, plugins: [vue()] })
  await page.click('button')
  expect(page.text()).toBe('kit!')
})

describe('under Vue Router 4', () => {
  const withRouter4 = (App, options = '') =>
    runOn(
      3,
      {
        'old/options.js': optionsFile(
          "import { router } from '../new/router.js'",
          options,
          'app.use(router)',
        ),
        'new/router.js': `import { createMemoryHistory, createRouter } from 'vue-router'\nimport First from '../old/First.js'
        const routes = [{ path: '/', component: First }, { path: '/next', component: () => import('../old/Next.vue') }]
        export const router = createRouter({ routes, history: createMemoryHistory() })`,
        'old/First.js': `import Vue from 'vue'\nconst mixin = { beforeRouteLeave(to, from, next) { log('mixin ' + this.word); next() } }
        export default Vue.extend({ mixins: [mixin], data: () => ({ word: 'first' }), render: (h) => h('router-link', { props: { to: '/next' } }, 'first') })`,
        'old/Next.vue': sfc(
          "export default { beforeRouteEnter: (to, from, next) => next((vm) => log('enter ' + vm.$route.path)) }",
          '<i>next</i>',
        ),
        'old/App.vue': sfc('export default {}', App),
      },
      { packages: { 'vue-router': 'vue-router' } },
    )

  test('old pages work, with the guards of their mixins', async () => {
    const page = await withRouter4('<main><router-view /></main>')
    await page.click('a')
    await expect.poll(page.text).toBe('next')
    expect(page.take()).toEqual(['mixin first', 'enter /next'])
  })

  test("the root's watcher of $route goes on firing", async () => {
    const page = await withRouter4(
      '<main><router-view /></main>',
      "watch: { $route: (to) => log('root ' + to.path) }",
    )
    await page.click('a')
    await expect.poll(page.text).toBe('next')
    expect(page.take()).toContain('root /next')
  })

  test('<keep-alive> around the view is an error', async () => {
    await withRouter4('<keep-alive><router-view /></keep-alive>')
    expectWarning(/<keep-alive> and <transition> do nothing around <router-view>/, 2)
  })
})
