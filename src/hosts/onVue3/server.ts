// Vue 2's server renderer, beside Vue 3's.
import { hide } from '../../internals/hidden'
import { SERVER_RENDERER, toolError } from '../../internals/tools'
import type { Host } from '../host'
import type { Vue2Instance } from '../vue2Types'
import optional from './optionalRenderer.cjs'
import { prepareVue2 } from './prepare'

/** Vue 2 reads `VUE_ENV` once, and may have done so in a process that does not set it. */
function tellOfServer(this: Vue2Instance): void {
  if (this.$ssrContext) Object.defineProperty(this, '$isServer', { value: true })
}

function createRenderer(): { renderToString: NonNullable<Host['renderVue2ToString']> } {
  const found = optional.load?.()
  if (!found) throw toolError('A Vue 2 component on the server', SERVER_RENDERER, undefined)
  const Vue = prepareVue2()
  if (!Vue.prototype.$isServer) Vue.mixin({ beforeCreate: hide(tellOfServer) })
  return found.createRenderer()
}

let renderer: ReturnType<typeof createRenderer> | undefined

export const renderVue2ToString: Host['renderVue2ToString'] = (vm, context) =>
  (renderer ??= createRenderer()).renderToString(vm, context)
