import { createRequire } from 'node:module'
import { afterEach } from 'vitest'

// Not imported: Vue prints its tips on the next timer, ahead of this file's body.
const require = createRequire(import.meta.url)
const Vue = require('vue')
const { compileToFunctions } = require('vue-template-compiler')
Vue.config.productionTip = false
Vue.config.devtools = false

globalThis.suite = { major: 2, template: (source) => compileToFunctions(source) }

// Vue 2 has one error handler for all apps.
afterEach(() => {
  Vue.config.errorHandler = undefined
})
