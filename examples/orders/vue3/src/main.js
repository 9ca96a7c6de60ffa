import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'
import App from './App.vue'
import { routes } from './routes.js'

createApp(App)
  .use(createRouter({ routes, history: createWebHashHistory() }))
  .use(createPinia())
  .mount('#app')
