import { probeConstructor } from '../../internals/probes/ofVue2'
import { probeEffects } from './effect'
import { findVue2 } from './guestVue'
import { keepRangesTogether } from './manyRoots'
import type { GuestVm, GuestVue } from './privateTypes'
import { connectReactivity } from './reactivity'

/** Vue 2 takes an instance's provided values from `$parent`, which passes over an abstract root and what that adds. */
function inheritProvides(this: GuestVm): void {
  const { parent } = this.$options
  if (parent?._host && parent !== this.$parent) this._provided = Object.create(parent._provided)
}

/** Vue 2, with all that it needs to run inside Vue 3. */
export function preparedVue2(): GuestVue {
  const Vue = findVue2() as GuestVue & { isLockstepGuest?: true }
  if (Vue.isLockstepGuest) return Vue
  probeEffects()
  probeConstructor(Vue)
  Vue.isLockstepGuest = true
  connectReactivity(Vue)
  keepRangesTogether(Vue)
  Vue.mixin({ beforeCreate: inheritProvides })
  return Vue
}
