// Inside a guest, the host's components need an instance of the host's as their parent. It passes the guest's
// injections down to them, and their errors up.
import type { Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { memoize } from '../../../internals/utils'
import { islandVmOf, type Instance } from '../guestTypes'
import type { HostVm, HostVNode } from '../hostTypes'
import { hostVue, type HostVue } from '../hostVue'
import { GUEST_ABOVE } from './hostInstance'

/** Offers an error to `guest` and its ancestors, and then to its app. Returns whether one of them took it. */
function isHandledBy(guest: Instance, ...args: [error: unknown, origin: never, info: string]): boolean {
  for (let instance: Instance | null = guest; instance; instance = instance.parent) {
    if (instance.ec?.some((hook) => hook(...args) === false)) return true
  }
  const { errorHandler } = guest.appContext.config
  errorHandler?.(...args)
  return !!errorHandler
}

/** The instance must be given its `guest` among the data of its props. */
export const hostParentOptions = (): Options => ({
  name: 'LockstepParent',
  isBorder: true,
  // This runs ahead of the host's own `inject` and `provide`.
  beforeCreate: hide(function (this: HostVm) {
    const guest = (this.$options.guestParent = this.$options.propsData!.guest as Instance)
    this._provided = Object.create(guest.provides, { [GUEST_ABOVE]: { value: guest, writable: true } })
  }),
  errorCaptured: hide(function (this: HostVm, error: unknown, origin: never, info: string) {
    return !isHandledBy(this.$options.guestParent as Instance, error, origin, info)
  }),
})

const constructorFor = /* @__PURE__ */ memoize((base: HostVue) => base.extend(hostParentOptions()) as HostVue)

/** `placeholder` is what the host takes for the instance's own vnode. */
export function createHostParent(guest: Instance, placeholder: HostVNode): HostVm {
  const parent = islandVmOf(guest)
  const Parent = constructorFor((parent?.$options._base as HostVue | undefined) ?? hostVue())
  placeholder.componentOptions = { Ctor: Parent, propsData: { guest } }
  // This is how the host's `createComponentInstanceForVnode` makes an instance. It spares the merging of options.
  return (placeholder.componentInstance = new Parent({
    _isComponent: true,
    _parentVnode: placeholder,
    parent,
  }))
}
