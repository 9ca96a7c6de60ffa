export default {
  components: true,
  buildModules: ['vue-lockstep/nuxt'],
  lockstep: { vue3: { files: ['pages/reports/**'] } },
}
