import { LockstepPlugin } from 'vue-lockstep'

// Pass `Vue` on 2.7, and the app on Vue 3.
export function installLockstep(app) {
  app.use(LockstepPlugin, { order: 'vue2', report: true })
}
