import vue3Plugin from '@vitejs/plugin-vue'
import { lockstep } from 'vue-lockstep/vite'
import { buildPage } from '../support/scenes'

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

/** The package's scene, in an app of `major`. */
export function buildScene(app, { name, scene }, major) {
  const code = `import * as scene from 'scenes/${scene}.vue'
    import { start } from 'scenes/start.js'
    ${SHOW[major]}
    start(scene, show)`
  return buildPage(app, `${scene}-${major}`, code, {
    plugins: [vue3Plugin(), major === 2 && lockstep({ packages: ['scenes', name] })],
    vue: major === 2 && 'vue2/dist/vue.runtime.esm.js',
  })
}
