// A carrier is an instance of the host's that shows one of the host's vnodes inside a tree of ours. It is
// the parent of the host's components there, and passes injections down to them and their errors up.
import type { Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { memoize } from '../../../internals/utils'
import type { Instance } from '../component/instance'
import { isCapturedBy, passUp } from '../errors/handle'
import type { HostVm, HostVNode } from './types'
import { hostVue, type HostVue } from './vue'

/** Below a carrier, the component of ours that it stands in is provided under this key. */
const OWNER = /* @__PURE__ */ Symbol.for('vue-lockstep owner')

export const ownerOf = (vm: HostVm): Instance | null => (vm._provided[OWNER] as Instance | undefined) ?? null

/** Call in `beforeCreate`, ahead of the host's own `provide` and `inject`. */
function provideFrom(vm: HostVm, owner: Instance | null): void {
  if (!owner) return
  vm._provided = Object.create(owner.provides)
  vm._provided[OWNER] = owner
  const { provides } = owner.appContext
  for (const key of Reflect.ownKeys(provides)) if (!(key in vm._provided)) vm._provided[key] = provides[key]
}

/** The instance must be given its `owner` among the data of its props. */
export const carrierOptions = (): Options => ({
  name: 'LockstepCarrier',
  beforeCreate: hide(function (this: HostVm) {
    provideFrom(this, this.$options.propsData!.owner as Instance | null)
  }),
  errorCaptured: hide(function (this: HostVm, error: unknown, proxy: Instance['proxy'], info: string) {
    const owner = ownerOf(this)
    if (!owner) return true
    const failure = { error, origin: { proxy }, info, throwInDev: false }
    if (!isCapturedBy(owner, failure)) passUp(failure, owner)
    return false
  }),
})

const carrierClassOf = /* @__PURE__ */ memoize((base: HostVue) => base.extend(carrierOptions()) as HostVue)

/** `placeholder` is what the host takes for the carrier's own vnode. */
export function createCarrier(owner: Instance | null, placeholder: HostVNode): HostVm {
  const parent = owner?.nearestIsland?.vm
  const Carrier = carrierClassOf((parent?.$options._base as HostVue | undefined) ?? hostVue())
  placeholder.componentOptions = { Ctor: Carrier, propsData: { owner } }
  // This is how the host's patch makes an instance. It spares the merging of options.
  return (placeholder.componentInstance = new Carrier({
    _isComponent: true,
    _parentVnode: placeholder,
    parent,
  }))
}
