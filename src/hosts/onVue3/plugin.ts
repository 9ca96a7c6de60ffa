import { installForGuests } from '#plugin/onVue2'
import type { Options } from '../../internals/definition'
import type { Host } from '../host'
import { findVue2 } from './guestVue'

/** Vue 2 has one set of global mixins, for all apps on the page. */
export const sharePluginWithVue2: Host['sharePluginWithVue2'] = ({ mixins }) => {
  const order = (mixins as Options[]).find(({ lockstep }) => lockstep)?.lockstep
  if (!order) return
  const Vue = findVue2()
  if (!Vue.options.lockstep) installForGuests(Vue as never, order, Vue.options.directives)
  else if (Vue.options.lockstep !== order) Vue.mixin({ lockstep: order })
}
