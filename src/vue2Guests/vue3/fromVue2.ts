import * as vue from 'vue-demi'
import { optionsOf } from '../../dialects'
import { requireFields } from '../../internals/probes/refuse'
import { memoize } from '../../internals/utils'
import { Guest } from './guest'
import { GuestNode } from './guestNode'
import { preparedVue2 } from './prepare'
import type { HostInstance, HostVNode } from './privateTypes'
import type { GuestType } from './translate'

function refuseServer(name: unknown): never {
  throw new Error(
    `[vue-lockstep] <${name ?? 'Anonymous'}> is a Vue 2 component, which cannot be rendered on the server in a Vue 3 app. ` +
      'Make that part client-only: put it under a v-if that onMounted() sets, or in <ClientOnly> with Nuxt.',
  )
}

let isHostRecognised = false

/** ./privateTypes.ts says what these fields hold. */
function probeHost(host: HostInstance): void {
  requireFields(vue.version, host, 'provides subTree setupState appContext')
  requireFields(vue.version, host.vnode, 'ctx slotScopeIds dirs transition')
  isHostRecognised = true
}

function setUp(): () => unknown {
  const host = vue.getCurrentInstance() as unknown as HostInstance
  if (!isHostRecognised) probeHost(host)
  if (vue.inject(vue.ssrContextKey, null)) return () => refuseServer(host.type.name)
  const guest = new Guest(host)
  vue.onMounted(() => guest.runInsertHooks())
  vue.onActivated(() => guest.setActive(true))
  vue.onDeactivated(() => guest.setActive(false))

  let given: HostVNode
  let dirs: HostVNode['dirs']
  return () => {
    const { vnode, subTree } = host
    const transition = vnode.transition ?? subTree?.transition
    if (vnode !== given) ({ dirs } = given = vnode)
    guest.render(Object.assign(vnode, { dirs }))
    // Vue 3 would pass these on only to an element, and warn.
    Object.assign(vnode, { dirs: null, transition: null })
    return Object.assign(vue.createVNode(GuestNode as never, { guest }), { transition })
  }
}

const createType = (component: object, native: string[]): GuestType & object =>
  Object.assign(
    { name: optionsOf(component).name, inheritAttrs: false, setup: setUp },
    { __vue2: { component, native } },
  )

const plainTypeFor = /* @__PURE__ */ memoize((component: object) => createType(component, []))

export function fromVue2(given: object, native: string[]): object {
  preparedVue2()
  const component = (given as GuestType).__vue2?.component ?? given
  return native.length ? createType(component, native) : component === given ? plainTypeFor(component) : given
}
