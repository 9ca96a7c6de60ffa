import { createRequire } from 'node:module'
import { createRuntime } from '../../scripts/lib/runtime.mjs'

const require = createRequire(import.meta.url)
const Vue2 = require('vue2')
Vue2.config.productionTip = Vue2.config.devtools = false

/** Both plain Vues, whichever the suite runs on. Expected traces come from these. */
export const oracles = {
  vue2: createRuntime(Vue2),
  vue3: createRuntime(require('@vue/runtime-dom')),
}
