import { LockstepPlugin } from 'vue-lockstep'

export function installWithKit(app, Vuetify) {
  app.use(LockstepPlugin, { report: { dependencies: { vuetify: [Vuetify, /^v-/] } } })
  app.use(Vuetify)
}
