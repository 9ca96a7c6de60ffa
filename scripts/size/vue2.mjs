// What `vue-lockstep/vue2` adds to a Vue 3 app, beyond Vue 2 itself.
import { symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buildApp, createApp } from './apps.mjs'

const CEILING = 13_000

const app3 = `import { createApp } from 'vue'\nglobalThis.used = [createApp]\n`
const withVue2 = `${app3}import Vue from 'vue2/dist/vue.runtime.common.js'\nglobalThis.used.push(Vue)\n`
const withEntry = `${app3}import { fromVue2, shareVue2, Vue } from 'vue-lockstep/vue2'\nglobalThis.used.push(fromVue2, shareVue2, Vue)\n`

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
}
