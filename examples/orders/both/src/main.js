import { createPinia, PiniaVuePlugin } from 'pinia'
import { isVue2 } from 'vue-lockstep'
import { createApp } from 'vue-lockstep/vue'
import { shareVue2, Vue } from 'vue-lockstep/vue2'
import VueRouter from 'vue-router'
import App from './App.vue'
import { routes } from './routes.js'

Vue.use(VueRouter).use(PiniaVuePlugin)
const options = { router: new VueRouter({ routes }), pinia: createPinia() }

if (isVue2) {
  new Vue({ ...options, render: (h) => h(App) }).$mount('#app')
} else {
  const app = createApp(App)
  shareVue2(app, options)
  app.mount('#app')
}
