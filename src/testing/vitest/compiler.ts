// A set-up file for `source: 'vue3'` on 2.7. In Node, Vue 3 compiles the option `template`, and specs count on that.
import { createRequire } from 'node:module'
import { REDIRECTS_VARIABLE, type Redirects } from '../../internals/redirects'

const { redirects } = JSON.parse(process.env[REDIRECTS_VARIABLE]!) as { redirects: Redirects }
const require = createRequire(redirects.from)
const vue = require('vue')
const { compile } = createRequire(require.resolve('vue/package.json'))('@vue/compiler-dom')

vue.registerRuntimeCompiler((template: string, options: object) => {
  const { code } = compile(template, { hoistStatic: true, ...options })
  // With this mark, Vue gives the function the proxy that its `with` block needs.
  return Object.assign(new Function('Vue', code)(vue), { _rc: true })
})
