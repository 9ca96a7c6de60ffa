export default defineNuxtConfig({
  modules: ['vue-lockstep/nuxt'],
  lockstep: { vue2: { packages: ['element-ui'] } },
  css: ['element-ui/lib/theme-chalk/index.css'],
})
