import ElementUI from 'element-ui'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { shareVue2, Vue } from 'vue-lockstep/vue2'
import App from './App.vue'

Vue.use(ElementUI)

export function render() {
  const app = createSSRApp(App)
  shareVue2(app)
  return renderToString(app)
}
