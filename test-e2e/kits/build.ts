import { createRequire } from 'node:module'
import vue3Plugin from '@vitejs/plugin-vue'
import vue2Plugin from '@vitejs/plugin-vue2'
import { lockstep } from 'vue-lockstep/vite'
import { read, writeFiles } from '../support/files'
import { buildPage } from '../support/scenes'

const require = createRequire(import.meta.url)

/** A scene is written once. Only the spelling of a named model differs between the majors. */
const SPELLING = {
  2: (template) => template.replace(/v-model:([\w-]+)=/g, ':$1.sync='),
  3: (template) => template.replace(/:([\w-]+)\.sync=/g, 'v-model:$1='),
}

const fileFor = ({ template, data = {}, methods = '', isNested }, major) => `
<template><div>${SPELLING[major](template)}</div></template>
<script>
import { h } from 'vue'
import { events } from '../start.js'
${isNested ? "import Own from './Own.vue'" : ''}
export default {
  ${isNested ? 'components: { Own },' : ''}
  data: () => (${typeof data === 'string' ? data : JSON.stringify(data)}),
  methods: { note: (...args) => void events.push(args.map((arg) => (arg instanceof Event ? arg.type : arg))), ${methods} },
}
</script>`

const ON_VUE2 = `Vue.config.productionTip = Vue.config.devtools = false
  Vue.config.errorHandler = onError
  const vm = new Vue({ ...rootOptions, render: (h) => h(Scene) }).$mount(el.appendChild(document.createElement('div')))
  return () => vm.$destroy()`

const ON_VUE3 = `app.config.errorHandler = onError
  app.mount(el)
  return () => app.unmount()`

/** For a kit of each major, and an app of each: the imports, and the body of the function that shows a scene. */
const SET_UP = {
  2: {
    2: (kit) => [`import Vue from 'vue'`, `const rootOptions = {}\n${kit.use}\n${ON_VUE2}`],
    3: (kit) => [
      `import { createApp } from 'vue'\nimport { shareVue2, Vue } from 'vue-lockstep/vue2'`,
      `const app = createApp(Scene), rootOptions = {}\n${kit.use}\nshareVue2(app, rootOptions)\n${ON_VUE3}`,
    ],
  },
  3: {
    2: (kit) => [
      `import Vue from 'vue'\nimport { createApp, shareApp } from 'vue-lockstep/vue'`,
      `const app = createApp({}), rootOptions = {}\n${kit.use}\nshareApp(app)\n${ON_VUE2}`,
    ],
    3: (kit) => [`import { createApp } from 'vue'`, `const app = createApp(Scene)\n${kit.use}\n${ON_VUE3}`],
  },
}

/** All the kit's scenes, in an app of `major`. The address picks one. */
export function buildKit(app, kit, major) {
  const entry = `${kit.name}-on-${major}`
  const [imports, body] = SET_UP[kit.major][major](kit)
  const scenes = Object.entries(kit.scenes).map(([name, scene]) => [
    `${entry}/${name}.vue`,
    fileFor(scene, major),
  ])
  writeFiles(app, {
    ...Object.fromEntries(scenes),
    // One of the app's own components, between two of the kit's.
    [`${entry}/Own.vue`]: '<template><div class="own"><slot /></div></template>',
    'start.js': read(new URL('../ecosystem/scenes/start.js', import.meta.url)),
  })
  const code = `${imports}\n${kit.imports}
    import { start } from './start.js'
    const scenes = import.meta.glob('./${entry}/*.vue', { eager: true })
    start(scenes['./${entry}/' + location.hash.slice(1) + '.vue'], (Scene, _, el, onError) => { ${body} })`
  const packages = [kit.name]
  const template = { compilerOptions: { whitespace: 'condense' } }
  return buildPage(app, entry, code, {
    plugins: [
      major === 2 ? vue2Plugin({ compiler: require('vue2/compiler-sfc'), template }) : vue3Plugin(),
      major !== kit.major && lockstep(major === 2 ? { packages } : { vue2: { packages } }),
    ],
    vue: major === 2 && 'vue2/dist/vue.runtime.common.js',
  })
}
