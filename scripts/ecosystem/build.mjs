import { join } from 'node:path'
import vue3Plugin from '@vitejs/plugin-vue'
import { build } from 'vite'
import { lockstep } from 'vue-lockstep/vite'
import { writeFiles } from '../lib/sandbox.mjs'

/** How an app of each major shows `Root`, with what `install` adds. */
const SHOW = {
  2: `import Vue from 'vue'
    import { createApp, toHost } from 'vue-lockstep/vue'
    Vue.config.productionTip = Vue.config.devtools = false
    function show(Root, install, el, onError) {
      const app = createApp({})
      app.config.errorHandler = Vue.config.errorHandler = onError
      install?.(app)
      const Hosted = toHost(Root, app)
      const vm = new Vue({ render: (h) => h('div', [h(Hosted)]) }).$mount(el.appendChild(document.createElement('div')))
      return () => (vm.$destroy(), vm.$el.remove())
    }`,
  3: `import { createApp, h } from 'vue'
    function show(Root, install, el, onError) {
      const app = createApp({ render: () => h('div', [h(Root)]) })
      app.config.errorHandler = onError
      install?.(app)
      app.mount(el)
      return () => app.unmount()
    }`,
}

/** A development build of the package's scene. Returns its folder. */
export async function buildScene(app, { name, scene }, major) {
  const entry = `${scene}-${major}`
  writeFiles(app, {
    [`${entry}.html`]: `<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="./${entry}.js"></script>`,
    [`${entry}.js`]: `import * as scene from 'scenes/${scene}.vue'
      import { start } from 'scenes/start.js'
      ${SHOW[major]}
      start(scene, show)`,
  })
  const outDir = join(app, 'out', entry)
  await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [vue3Plugin(), major === 2 && lockstep({ packages: ['scenes', name] })],
    resolve: {
      alias:
        major === 2
          ? [{ find: /^vue$/, replacement: join(app, 'node_modules/vue2/dist/vue.runtime.esm.js') }]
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
