// The component of Vue 3 that shows a holder's tree.
import * as host from '#host'
import * as vue3 from '#vue3'
import {
  addOwnHook,
  ShapeFlags,
  type Vue2Instance,
  type Vue2VNode,
  type Vue3Instance,
  type Vue3VNode,
} from '../../hosts'
import { isDev } from '../../internals/dev'
import { requireFields } from '../../internals/probes/refuse'
import { noop } from '../../internals/utils'
import { handleError } from '../../internals/vue2'
import { renderOnVue3Server } from '../server/onVue3'
import { isDeactivated } from '../tree/vue3AsVue2'
import { Holder } from './holder'
import { enter, HolderNode } from './holderNode'
import { trackHotReloads } from './hotReload'
import { onHidden } from './keepAlive'
import { findEmptyRefs } from './refs'

/** Makes the vnodes of Vue 2's for `given`, which is the vnode of the component that shows them. */
export type Describe = (holder: Vue2Instance, given: Vue3VNode) => Vue2VNode[]

let isRecognised = false

/** hosts/vue3Types.ts says what these fields hold. */
function probe(instance: Vue3Instance): void {
  requireFields(vue3.version, instance, 'provides subTree setupState appContext')
  requireFields(vue3.version, instance.vnode, 'ctx slotScopeIds dirs transition')
  findEmptyRefs(instance)
  isRecognised = true
}

/** A vnode that is mounted a second time still has its old `el`, which must not be taken for a node to hydrate. */
const shownNodes = /* @__PURE__ */ new WeakSet<Node>()

/** Call in `setup`. Returns the holder, and a function for the render, which gives the vnodes that `describe` makes. */
export function useVue2VNodes(describe: Describe): { holder: Holder; render(): Vue2VNode[] } {
  const instance = vue3.getCurrentInstance() as object as Vue3Instance
  if (!isRecognised) probe(instance)
  let last: Vue2VNode[] = []
  const { read, renderAgain } = host.prepareRender(instance, () => {
    if (isDev) trackHotReloads()
    try {
      last = describe(holder.vm, instance.vnode)
    } catch (error) {
      // As on Vue 2, what was shown stays, with its state.
      host.runVue2(() => handleError(error, holder.vm, 'render'))
    }
    return last
  })
  const holder: Holder = host.runVue2(() => new Holder(instance, renderAgain))
  return { holder, render: read }
}

/** `hook` runs code of Vue 2's, which lets some errors out, such as one in a hook of a transition. */
function onPhase({ instance }: Holder, phase: 'm' | 'bum' | 'um', hook: () => void): void {
  addOwnHook(instance, phase, () => {
    try {
      hook()
    } catch (error) {
      vue3.handleError(error, instance as never, phase as never)
    }
  })
}

/** The `setup` of a component that shows the one vnode which `describe` makes. */
export function setUpHolder(describe: Describe): () => unknown {
  const { holder, render: renderAll } = useVue2VNodes(describe)
  const { instance } = holder
  const render = (): Vue2VNode => renderAll()[0] ?? holder.next ?? host.createElement()
  if (vue3.ssrContextKey in instance.provides) {
    // A server plays none, and Vue 2's renderer knows only its own `v-show`.
    instance.vnode.transition = null
    if (host.serverRenderer === 'vue3') return renderOnVue3Server(holder, render)
    instance.renderVue2VNode = render
    return () => null
  }
  if (instance.vnode.el && shownNodes.has(instance.vnode.el)) instance.vnode.el = null
  // `useId` counts anew below a component that has this hook, as the holder had on the server.
  if (instance.vnode.el && host.serverRenderer === 'vue3') vue3.onServerPrefetch(noop)

  onPhase(holder, 'm', () => {
    holder.vm._inactive = isDeactivated(instance)
    // A pending `Suspense` moves only its top nodes into the page.
    if (!holder.vm._inactive) holder.isHidden = false
    holder.runInsertHooks()
  })
  vue3.onActivated(() => holder.setActive(true))
  onHidden(instance, () => holder.setActive(false))
  onPhase(holder, 'bum', () => {
    if (holder.el) shownNodes.add(holder.el)
    holder.beginTeardown()
  })
  onPhase(holder, 'um', () => holder.endTeardown())
  // Vue 2 plays the enter itself where it has the whole chain of vnodes.
  holder.onNewRoot = () => void (holder.vm.$vnode!.parent ?? enter(instance.subTree))

  const props = { holder }
  return () => {
    const { vnode, subTree } = instance
    const { dirs, transition } = vnode
    holder.queue.track()
    holder.next = render()
    if (dirs || transition) {
      // Vue 3 would pass these on only to an element, and warn.
      Object.assign(vnode, { dirs: null, transition: null })
      holder.onPatch = () => (Object.assign(vnode, { dirs, transition }), (holder.onPatch = noop))
    }
    const root = vue3.createElementVNode(HolderNode as never, props) as Vue3VNode
    root.transition = transition ?? subTree?.transition
    // Only to a `Suspense` does Vue 3 hand a node of any kind to hydrate.
    root.shapeFlag = vnode.el && !holder.el ? ShapeFlags.SUSPENSE : ShapeFlags.TELEPORT
    return root
  }
}
