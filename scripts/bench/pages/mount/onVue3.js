import ElementUI from 'element-ui'
import { shareVue2, Vue } from 'vue-lockstep/vue2'
import { createPageApp } from './withoutKit'

Vue.use(ElementUI)

export function mount(el, render) {
  const app = createPageApp(render)
  shareVue2(app)
  return app.mount(el)
}
