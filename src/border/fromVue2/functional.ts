// A functional component of Vue 2 has no instance, and may have several roots. Each gets a holder of its own.
import * as vue3 from '#vue3'
import type { Vue2Instance, Vue3Instance, Vue3Ref, Vue3VNode } from '../../hosts'
import { memoize } from '../../internals/utils'
import { translateVNode } from '../fromVue3/translate'
import { showVue2VNode } from './givenVNode'
import { useVue2VNodes } from './holderComponent'
import { setRefs } from './refs'
import { translateComponent } from './translate'

const showRoot = (root: Parameters<typeof showVue2VNode>[0]): Vue3VNode =>
  root.tag || root.asyncFactory ? showVue2VNode(root) : translateVNode(root)

/** On Vue 2 a functional component renders with its parent, which it may tell to render again. */
const forcedUpdatesOf = /* @__PURE__ */ memoize((parent: Vue2Instance): vue3.Ref => {
  const signal = vue3.shallowRef()
  const { $forceUpdate } = parent
  parent.$forceUpdate = () => {
    $forceUpdate.call(parent)
    vue3.triggerRef(signal)
  }
  return signal
})

export function setUpFunctional(): () => unknown {
  const instance = vue3.getCurrentInstance() as object as Vue3Instance
  // Vue Router 4 hands the page to the view's slot, where it can be kept alive or given a transition.
  const viewSlot = (): vue3.Slot | undefined =>
    instance.type.name === 'RouterView' ? instance.slots.default : undefined
  const { holder, render } = useVue2VNodes((vm, given) => {
    void forcedUpdatesOf(vm.$parent!).value
    return translateComponent(vm, viewSlot() ? { ...given, children: null } : given)
  })
  vue3.onMounted(() => (holder.vm._isMounted = true))

  // Vue's `getComponentPublicInstance` gives this to a template ref, and on Vue 2 that is the root.
  const rootOf = ({ component, el }: Vue3VNode): unknown => component?.exposeProxy ?? el
  Object.defineProperty(instance, 'exposeProxy', { get: () => instance.subTree && rootOf(instance.subTree) })
  instance.exposed = {}
  // Vue 3 sets a ref only when the parent renders, and the root may change in between.
  vue3.onUpdated(
    () =>
      (instance.vnode.ref as Vue3Ref | null)?.f || setRefs(instance.vnode.ref, instance.exposeProxy, true),
  )

  return () => {
    const slot = viewSlot()
    if (slot) {
      const page = render().find(({ tag }) => tag)
      const { $route: route } = holder.vm as Vue2Instance & { $route?: unknown }
      return slot({ Component: page && translateVNode(page, instance.appContext), route })
    }
    const roots = render().map(showRoot)
    return roots.length === 1 ? roots[0] : roots
  }
}
