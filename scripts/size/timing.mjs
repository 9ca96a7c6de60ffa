// `vue-lockstep/timing` bundles to nothing on Vue 3.
import { buildApp, createApp } from './apps.mjs'

const withPlugin = `import { h } from 'vue'\nimport { LockstepPlugin } from 'vue-lockstep'\nglobalThis.used = [h, LockstepPlugin]\n`
const withTiming = `${withPlugin}import { Vue3Timing } from 'vue-lockstep/timing'\nglobalThis.used.push(Vue3Timing)\n`

export async function checkTimingEntry(folder, verify) {
  for (const [vue, ceiling] of [
    ['vue', 300],
    ['vue2', 6400],
  ]) {
    const app = createApp(folder, `timing ${vue}`, vue)
    for (const bundler of ['Vite', 'webpack']) {
      const growth =
        (await buildApp(app, bundler, withTiming)).size - (await buildApp(app, bundler, withPlugin)).size
      const major = vue === 'vue' ? 'Vue 3' : '2.7'
      verify(
        growth <= ceiling,
        `Vue3Timing adds ${growth} B to a ${major} app built by ${bundler}, under a ceiling of ${ceiling} B`,
      )
    }
  }
}
