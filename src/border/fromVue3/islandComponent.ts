// The component of Vue 2 that stands for an island.
import * as host from '#host'
import type { AppContext } from '@vue/runtime-core'
import { takeClassAndStyle } from '../../dialects'
import type { Vue2VNode, Vue3Type, Vue3VNode } from '../../hosts'
import type { Options } from '../../internals/definition'
import { hide } from '../../internals/hidden'
import { remove } from '../../internals/utils'
import { alignVue2Teardown } from '../../lifecycle/teardown'
import { renderOnVue2Server } from '../server/onVue2'
import { markIsland } from '../server/onVue3'
import { isAbstract, standInOptions } from '../tree/vue3AsVue2'
import { Island, type IslandVm } from './island'

interface RenderingVm extends IslandVm {
  /** What the last render gave, until it is patched in. */
  _nextVNode?: Vue3VNode
}

/** Takes the place of Vue 2's patch. `old` is an element when Vue 2 mounts on one, or hydrates. */
function patchIsland(
  this: RenderingVm,
  old?: Vue2VNode | Node,
  tree?: Vue2VNode | null,
  hydrating?: boolean,
): Node | undefined {
  if (!tree) return undefined
  const given = old && 'nodeType' in old ? (old as Element) : undefined
  const isFromServer = hydrating || given?.hasAttribute?.('data-server-rendered')
  const next = this._nextVNode
  this._nextVNode = undefined
  // A render that has thrown gives nothing, and Vue 2 then keeps what is shown.
  if (!next) return this._island.root.vnode.elm
  const root = this._island.show(next, isFromServer ? given : undefined)
  // A root instance takes the place of the element that it is mounted on.
  if (given && !isFromServer) given.parentNode?.replaceChild(root, given)
  return root
}

const asHook = (task: (island: Island) => void): unknown =>
  hide(function (this: IslandVm) {
    task(this._island)
  })

/** The options of a component that shows the vnode which `describe` makes. That must be a vnode of the component `type`. */
export function islandOptions(
  type: Vue3Type,
  describe: (island: Island) => Vue3VNode,
  context?: AppContext,
): Options {
  return {
    ...standInOptions(type),
    inheritAttrs: false,
    // So that `beforeUnmount` finds the elements in the page.
    lockstep: 'vue3',
    beforeCreate: hide(function (this: IslandVm) {
      this.__patch__ = patchIsland
      this._island = new Island(this, describe, context)
      // As an option of the constructor, this would also hide the island from `<transition>` and `<keep-alive>`.
      if (isAbstract(type) && !type.__asyncLoader) this.$options.abstract = true
      takeClassAndStyle(this.$vnode)
      alignVue2Teardown(this)
    }),
    render(this: IslandVm) {
      const island = this._island
      // In development `this` is a proxy for templates.
      const vm: RenderingVm = island.vm as IslandVm
      // Only on the server does a component render without a watcher.
      if (!vm._watcher) {
        // Vue 3's vnodes have this attribute already.
        vm.$options._scopeId = undefined
        const render = host.serverRenderer === 'vue3' ? markIsland : renderOnVue2Server
        return render(island.parent, describe(island))
      }
      vm._nextVNode = describe(island)
      return island.root.vnode
    },
    mounted: asHook((island) => island.onMounted()),
    activated: asHook((island) => host.afterMountJobs(island.vm, () => island.setActive(true))),
    deactivated: asHook((island) => host.afterMountJobs(island.vm, () => island.setActive(false))),
    beforeDestroy: asHook((island) => island.beginTeardown()),
    destroyed: asHook((island) => {
      const { $parent, $options } = island.vm
      if ($options.abstract && !$parent?._isBeingDestroyed) remove($parent?.$children, island.vm)
      island.endTeardown()
    }),
  }
}
