import { installForGuests } from '#plugin/onVue2'
import type { AppContext } from 'vue'
import type { Options } from '../../internals/definition'
import type { GuestVue } from './privateTypes'

/** If the app has `LockstepPlugin`, Vue 2 gets it too. Vue 2 has one set of global mixins, for all apps on the page. */
export function sharePlugin({ mixins }: AppContext, Vue: GuestVue): void {
  const order = (mixins as Options[]).find(({ lockstep }) => lockstep)?.lockstep
  const installed = (Vue.options as Options).lockstep
  if (!order || order === installed) return
  if (installed) Vue.mixin({ lockstep: order })
  else installForGuests(Vue, order, Vue.options.directives)
}
