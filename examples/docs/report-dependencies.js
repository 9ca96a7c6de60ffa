import { LockstepPlugin } from 'vue-lockstep'

export function installWithKit(app, Vuetify) {
  app.use(LockstepPlugin, { order: 'vue2', report: { dependencies: { vuetify: [Vuetify, /^v-/] } } })
  app.use(Vuetify)
}
