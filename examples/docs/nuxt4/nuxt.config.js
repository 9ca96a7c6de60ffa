export default defineNuxtConfig({
  modules: ['vue-lockstep/nuxt'],
  lockstep: { vue2: { packages: ['element-ui'] } },
  css: ['element-ui/lib/theme-chalk/index.css'],
  // Without this, `nuxt dev` finds the kit during the first visit, and reloads the page.
  vite: { optimizeDeps: { include: ['element-ui'] } },
})
