// Vue Devtools lists apps, and walks each from its root instance. Guests have no mounted app, so in development
// those below one root of the host's are shown as an app of their own, with each island as a child of its root.
import { Comment, createApp, createVNode, Fragment, ssrUtils, Static, Text, version } from '@vue/runtime-dom'
import { memoize, type Data } from '../../internals/utils'
import type { Vue3Instance, Vue3VNode } from '../vue3Types'
import type { Vue2Instance } from '../vue2Types'
import { onScopeDispose } from './reactivity'

interface DevtoolsHook {
  emit(event: string, ...args: unknown[]): void
}

const hookOfPage = (): DevtoolsHook | undefined =>
  (globalThis as Data).__VUE_DEVTOOLS_GLOBAL_HOOK__ as DevtoolsHook | undefined

/** Announces the app, and returns the set that holds the parents of its islands. */
const islandsBelow = /* @__PURE__ */ memoize((hostRoot: Vue2Instance): Set<Vue3Instance> => {
  const parents = new Set<Vue3Instance>()
  const app = createApp({ name: 'Vue 3 components' })
  const vnode = Object.assign(createVNode(app._component), { appContext: app._context }) as Vue3VNode
  const root = ssrUtils.createComponentInstance(vnode, null!, null)
  Object.defineProperty(root, 'subTree', {
    get: () =>
      createVNode(
        Fragment,
        null,
        Array.from(parents, ({ subTree }) => subTree as never),
      ),
  })
  Object.assign(app, { _instance: root, _container: hostRoot.$el })
  hookOfPage()!.emit('app:init', app, version, { Fragment, Text, Comment, Static })
  hostRoot.$on('hook:destroyed', () => hookOfPage()?.emit('app:unmount', app))
  return parents
})

/** Call when the island of `parent` has been mounted. */
export function showInDevtools(parent: Vue3Instance): void {
  if (!hookOfPage()) return
  const vm = parent.islandVm!
  const parents = islandsBelow(vm.$root).add(parent)
  vm._scope.run(() => onScopeDispose(() => parents.delete(parent)))
}
