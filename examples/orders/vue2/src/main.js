import { createPinia, PiniaVuePlugin } from 'pinia'
import Vue from 'vue'
import VueRouter from 'vue-router'
import App from './App.vue'
import { routes } from './routes.js'

Vue.use(VueRouter).use(PiniaVuePlugin)
new Vue({ router: new VueRouter({ routes }), pinia: createPinia(), render: (h) => h(App) }).$mount('#app')
