// Code of Vue 2's that makes vnodes in the render of a Vue 3 component.
import * as vue from 'vue-demi'
import { addOwnHook } from '../ownHooks'
import type { Host } from '../host'
import { renderInVue2 } from '../renderContext'
import { prepareVue2 } from './prepare'

export const callVue2Slot: Host['callVue2Slot'] = (instance, slot) =>
  renderInVue2(prepareVue2(), instance, () => instance.update(), slot)

/** The vnodes are cached, since the component also renders to give the watchers of its tree their turn. */
export const prepareRender: Host['prepareRender'] = (instance, render) => {
  const given = vue.shallowRef(instance.vnode)
  const renderAgain = (): void => vue.triggerRef(given)
  addOwnHook(instance, 'bu', () => (given.value = instance.vnode))
  const vnodes = vue.computed(() => (given.value, renderInVue2(prepareVue2(), instance, renderAgain, render)))
  return { read: () => vnodes.value, renderAgain }
}
