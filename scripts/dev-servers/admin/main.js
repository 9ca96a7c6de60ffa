import ElementUI from 'element-ui'
import Vue from 'vue'
import { formatMigrationReport, LockstepPlugin } from 'vue-lockstep'
import VueRouter from 'vue-router'
import App from './App.vue'
import Dashboard from './views/dashboard/index.vue'
import Users from './views/users/index.vue'

Vue.use(LockstepPlugin, { order: 'vue2', report: true })
Vue.use(VueRouter)
Vue.use(ElementUI)
Vue.directive('focus', { inserted: (el) => el.focus() })

const routes = [
  { path: '/', component: Users },
  { path: '/dashboard', component: Dashboard },
]
new Vue({ router: new VueRouter({ routes }), render: (h) => h(App) }).$mount('#app')
globalThis.report = formatMigrationReport
