import { cpSync, existsSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import vue3Plugin from '@vitejs/plugin-vue'
import vue2Plugin from '@vitejs/plugin-vue2'
import { build } from 'vite'
import { lockstep } from 'vue-lockstep/vite'
import { npmInstall, writeFiles } from '../lib/sandbox.mjs'

const require = createRequire(import.meta.url)

/** Installs `kits` and both Vues in the folder `app`, with the built package. */
export function install(app, kits) {
  if (!existsSync(join(app, 'node_modules'))) {
    const dependencies = { vue: '3.5.47', vue2: 'npm:vue@2.7.16' }
    for (const { name, version, needs } of kits) Object.assign(dependencies, { [name]: version }, needs)
    writeFiles(app, { 'package.json': JSON.stringify({ dependencies }) })
    npmInstall(app, '--legacy-peer-deps', '--ignore-scripts')
  }
  rmSync(join(app, 'node_modules/vue-lockstep'), { recursive: true, force: true })
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(app, 'node_modules/vue-lockstep', path), { recursive: true })
  cpSync(new URL('../ecosystem/scenes/start.js', import.meta.url), join(app, 'start.js'))
  return app
}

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

/** A development build of all the kit's scenes, in an app of `major`. The address picks one. */
export async function buildKit(app, kit, major) {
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
    [`${entry}.html`]: `<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="./${entry}.js"></script>`,
    [`${entry}.js`]: `${imports}\n${kit.imports}
      import { start } from './start.js'
      const scenes = import.meta.glob('./${entry}/*.vue', { eager: true })
      start(scenes['./${entry}/' + location.hash.slice(1) + '.vue'], (Scene, _, el, onError) => { ${body} })`,
  })
  const packages = [kit.name]
  const template = { compilerOptions: { whitespace: 'condense' } }
  const outDir = join(app, 'out', entry)
  await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [
      major === 2 ? vue2Plugin({ compiler: require('vue2/compiler-sfc'), template }) : vue3Plugin(),
      major !== kit.major && lockstep(major === 2 ? { packages } : { vue2: { packages } }),
    ],
    resolve: {
      alias:
        major === 2
          ? [{ find: /^vue$/, replacement: join(app, 'node_modules/vue2/dist/vue.runtime.common.js') }]
          : [],
    },
    build: {
      outDir,
      minify: false,
      cssMinify: false,
      rolldownOptions: { input: join(app, `${entry}.html`) },
    },
  })
  return { folder: outDir, page: `${entry}.html` }
}
