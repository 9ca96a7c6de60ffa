// What `vue-lockstep/vue2` adds to an app, beyond Vue 2 itself.
import { symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buildApp, createApp } from './apps.mjs'

const CEILING = 33_000
/** terser does not fold the version of Vue 2, so webpack keeps the border of the other host. */
const CEILINGS_ON_VUE2 = { Vite: 3_500, webpack: 30_000 }
const IN_EACH_RUNTIME = 'createElementNS'

const app3 = `import { createApp } from 'vue'\nglobalThis.used = [createApp]\n`
const withVue2 = `${app3}import Vue from 'vue2/dist/vue.runtime.common.js'\nglobalThis.used.push(Vue)\n`
const withEntry = `${app3}import { fromVue2, shareVue2, Vue } from 'vue-lockstep/vue2'\nglobalThis.used.push(fromVue2, shareVue2, Vue)\n`

const app2 = `import Vue from 'vue'\nglobalThis.used = [Vue]\n`
const withFromVue2 = `${app2}import { fromVue2 } from 'vue-lockstep/vue2'\nglobalThis.used.push(fromVue2)\n`

export async function checkVue2Entry(folder, verify) {
  const app = createApp(folder, 'vue2 entry', 'vue')
  symlinkSync(resolve('node_modules/vue2'), join(app, 'node_modules/vue2'))
  for (const bundler of ['Vite', 'webpack']) {
    const growth =
      (await buildApp(app, bundler, withEntry)).size - (await buildApp(app, bundler, withVue2)).size
    verify(
      growth <= CEILING,
      `vue-lockstep/vue2 adds ${growth} B to Vue 2, by ${bundler}, under a ceiling of ${CEILING} B`,
    )
  }

  const vue2App = createApp(folder, 'fromVue2 alone', 'vue2')
  const count = ({ code }) => code.split(IN_EACH_RUNTIME).length
  for (const [bundler, ceiling] of Object.entries(CEILINGS_ON_VUE2)) {
    const plain = await buildApp(vue2App, bundler, app2)
    const layered = await buildApp(vue2App, bundler, withFromVue2, { vue2: false })
    const growth = layered.size - plain.size
    verify(
      growth <= ceiling && count(layered) === count(plain),
      `on 2.7, by ${bundler}, fromVue2 alone: ${growth} B, under a ceiling of ${ceiling} B, and with no runtime of Vue 3`,
    )
  }
}
