import type { Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { alignTeardown } from '../../../teardown'
import type { AppContext } from '../app/context'
import { renderOnServer } from '../server/render'
import type { VNode } from '../vnode/vnode'
import { Island } from './island'
import type { HostVm, HostVNode } from './types'

export interface IslandVm extends HostVm {
  _island: Island
  /** What the last render gave, until it is patched in. */
  _nextVNode?: VNode
}

/** The island that is the root of `vm`, through any number of the host's components. */
export function islandAtRootOf(vm: HostVm | undefined): Island | undefined {
  return vm && ((vm as IslandVm)._island ?? islandAtRootOf(vm._vnode?.componentInstance))
}

function patchIsland(
  this: IslandVm,
  old?: HostVNode | Node,
  shell?: HostVNode | null,
  hydrating?: boolean,
): Node | undefined {
  if (!shell) return undefined
  const island = this._island
  const given = old && 'nodeType' in old ? old : undefined
  const isFromServer = hydrating || (given as Element | undefined)?.hasAttribute?.('data-server-rendered')
  const root = island.show(this._nextVNode!, isFromServer ? given : undefined)
  // A root instance takes the place of the element that it is mounted on.
  if (given && !isFromServer) given.parentNode?.replaceChild(root, given)
  return root
}

/** The options of a host's component that shows the vnode which `describe` makes for it. That must be a component's. */
export function islandOptions(describe: (vm: IslandVm) => VNode, context?: AppContext): Options {
  const on = (task: (island: Island) => void): unknown =>
    hide(function (this: IslandVm) {
      task(this._island)
    })
  return {
    inheritAttrs: false,
    // So that `beforeUnmount` finds the elements in the page.
    lockstep: 'vue3',
    beforeCreate: hide(function (this: IslandVm) {
      this._island = new Island(this, context)
      this.__patch__ = patchIsland
      alignTeardown(this)
    }),
    render(this: IslandVm) {
      // In development `this` is a proxy for templates.
      const vm = this._island.vm as IslandVm
      if (!vm._watcher) return renderOnServer(vm._island, describe(vm))
      vm._nextVNode = describe(vm)
      return vm._island.shell.vnode
    },
    mounted: on((island) => island.onMounted()),
    activated: on((island) => island.setActive(true)),
    deactivated: on((island) => island.setActive(false)),
    beforeDestroy: on((island) => island.beginTeardown()),
    destroyed: on((island) => island.endTeardown()),
  }
}
