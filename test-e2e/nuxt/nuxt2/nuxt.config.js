import manual from './manual.config.js'

export default {
  ...manual,
  lockstep: { vue3: { files: [...manual.lockstep.vue3.files, 'components/moved/**', 'layouts/wide.vue'] } },
  target: process.env.TARGET,
  generate: { crawler: false, routes: ['/reports/1', '/reports/1/notes'], exclude: [/secret|staff/] },
  plugins: ['~/plugins/greeting'],
  router: { middleware: 'roles', prefetchLinks: false },
  build: { terser: false },
}
