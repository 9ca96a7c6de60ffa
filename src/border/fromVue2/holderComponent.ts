// The component of Vue 3 that shows a holder's tree.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { Vue2Instance, Vue2VNode, Vue3Instance, Vue3VNode } from '../../hosts'
import { isDev } from '../../internals/dev'
import { requireFields } from '../../internals/probes/refuse'
import { handleError } from '../../internals/vue2'
import { isDeactivated } from '../tree/vue3AsVue2'
import { Holder } from './holder'
import { enter, HolderNode } from './holderNode'
import { trackHotReloads } from './hotReload'
import { onHidden } from './keepAlive'
import { findEmptyRefs } from './refs'

/** Makes the vnodes of Vue 2's for `given`, which is the vnode of the component that shows them. */
export type Describe = (holder: Vue2Instance, given: Vue3VNode) => Vue2VNode[]

function refuseServer({ type }: Vue3Instance): never {
  throw new Error(
    `[vue-lockstep] <${type.name ?? 'Anonymous'}> is a Vue 2 component, which cannot be rendered on the server in a Vue 3 app. ` +
      'Make that part client-only: put it under a v-if that onMounted() sets, or in <ClientOnly> with Nuxt.',
  )
}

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

/** Vue 2 hydrates the node. Without an `el`, Vue 3 mounts the component, which leaves the node in its place. */
function takeServerNode({ vnode }: Vue3Instance): Node | undefined {
  const { el } = vnode
  vnode.el = null
  return el && !shownNodes.has(el) ? el : undefined
}

/**
 * Call in `setup`. Returns the holder, and the vnodes that `describe` gives. Those are made anew only for a change that
 * concerns them, since the component also renders to give the tree's watchers their turn.
 */
export function useVue2VNodes(
  describe: Describe,
  takesServerNode: boolean,
): { holder: Holder; vnodes: vue3.Ref<Vue2VNode[]> } {
  const instance = vue3.getCurrentInstance() as object as Vue3Instance
  if (!isRecognised) probe(instance)
  const given = vue3.shallowRef(instance.vnode)
  const renderAgain = (): void => vue3.triggerRef(given)
  const serverNode = host.rendersOnServer && takesServerNode ? takeServerNode(instance) : undefined
  const holder = host.runVue2(() => new Holder(instance, renderAgain, serverNode))
  vue3.onBeforeUpdate(() => (given.value = instance.vnode))

  let last: Vue2VNode[] = []
  const vnodes = vue3.computed(() => {
    const vnode = given.value
    if (isDev) trackHotReloads()
    try {
      last = host.renderVue2(instance, renderAgain, () => describe(holder.vm, vnode))
    } catch (error) {
      // As on Vue 2, what was shown stays, with its state.
      host.runVue2(() => handleError(error, holder.vm, 'render'))
    }
    return last
  })
  return { holder, vnodes }
}

/** The `setup` of a component that shows the one vnode which `describe` makes. */
export function setUpHolder(describe: Describe): () => unknown {
  const instance = vue3.getCurrentInstance() as object as Vue3Instance
  if (!isRecognised) probe(instance)
  const isOnServer = vue3.ssrContextKey in instance.provides
  if (isOnServer && !host.rendersOnServer) return () => refuseServer(instance)
  const { holder, vnodes } = useVue2VNodes(describe, true)
  const render = (): Vue2VNode => vnodes.value[0] ?? holder.next ?? host.createElement()
  if (isOnServer) {
    instance.renderVue2VNode = render
    return () => null
  }

  vue3.onMounted(() => {
    holder.vm._inactive = isDeactivated(instance)
    // A pending `Suspense` moves only its top nodes into the page.
    if (!holder.vm._inactive) holder.isHidden = false
    holder.runInsertHooks()
  })
  vue3.onActivated(() => holder.setActive(true))
  onHidden(instance, () => holder.setActive(false))
  vue3.onBeforeUnmount(() => {
    if (host.rendersOnServer && holder.el) shownNodes.add(holder.el)
    holder.beginTeardown()
  })
  vue3.onUnmounted(() => holder.endTeardown())
  // Vue 2 plays the enter itself where it has the whole chain of vnodes.
  holder.onNewRoot = () => void (holder.vm.$vnode!.parent ?? enter(instance.subTree))

  return () => {
    const { vnode, subTree } = instance
    const { dirs, transition } = vnode
    holder.queue.track()
    holder.next = render()
    // Vue 3 would pass these on only to an element, and warn.
    Object.assign(vnode, { dirs: null, transition: null })
    holder.onPatch = () => Object.assign(vnode, { dirs, transition })
    return Object.assign(vue3.createVNode(HolderNode as never, { holder }), {
      transition: transition ?? subTree?.transition,
    })
  }
}
