// The host's component that stands for an island.
import type { AppContext } from '@vue/runtime-core'
import type { Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { alignTeardown } from '../../../lifecycle/teardown'
import type { VNode } from '../guestTypes'
import type { HostVNode } from '../hostTypes'
import { renderOnServer } from '../server/render'
import { Island, type IslandVm } from './island'

interface RenderingVm extends IslandVm {
  /** What the last render gave, until it is patched in. */
  _nextVNode?: VNode
}

/** Takes the place of the host's patch. `old` is an element when the host mounts on one, or hydrates. */
function patchIsland(
  this: RenderingVm,
  old?: HostVNode | Node,
  tree?: HostVNode | null,
  hydrating?: boolean,
): Node | undefined {
  if (!tree) return undefined
  const given = old && 'nodeType' in old ? (old as Element) : undefined
  const isFromServer = hydrating || given?.hasAttribute?.('data-server-rendered')
  const root = this._island.show(this._nextVNode!, isFromServer ? given : undefined)
  // A root instance takes the place of the element that it is mounted on.
  if (given && !isFromServer) given.parentNode?.replaceChild(root, given)
  return root
}

const asHook = (task: (island: Island) => void): unknown =>
  hide(function (this: IslandVm) {
    task(this._island)
  })

/** The options of a component that shows the vnode which `describe` makes. That must be a component's vnode. */
export function islandOptions(
  describe: (island: Island) => VNode,
  context?: () => AppContext | undefined,
): Options {
  return {
    inheritAttrs: false,
    isBorder: true,
    // So that `beforeUnmount` finds the elements in the page.
    lockstep: 'vue3',
    beforeCreate: hide(function (this: IslandVm) {
      this.__patch__ = patchIsland
      this._island = new Island(this, describe, context?.())
      alignTeardown(this)
    }),
    render(this: IslandVm) {
      const island = this._island
      // In development `this` is a proxy for templates.
      const vm: RenderingVm = island.vm as IslandVm
      // Only on the server does a component render without a watcher.
      if (!vm._watcher) return renderOnServer(island.parent, describe(island))
      vm._nextVNode = describe(island)
      return island.rootVNode
    },
    mounted: asHook((island) => island.onMounted()),
    activated: asHook((island) => island.setActive(true)),
    deactivated: asHook((island) => island.setActive(false)),
    beforeDestroy: asHook((island) => island.beginTeardown()),
    destroyed: asHook((island) => island.endTeardown()),
  }
}
