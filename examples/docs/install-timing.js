import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'

export function installLockstep(app) {
  app.use(LockstepPlugin, { order: 'vue3', report: true })
  app.use(Vue3Timing)
}
