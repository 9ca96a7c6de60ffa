// The vnodes that the host's server renderer is given.
import { hostParentOptions } from '../border/hostParent'
import { islandVmOf, type Instance } from '../guestTypes'
import type { HostVm, HostVNode } from '../hostTypes'
import { createHostVNode } from '../hostVue'

/** Text that the renderer writes as it is, around any children. Its `renderStringNode` reads these fields. */
export const markup = (open: string, children?: HostVNode[], close = ''): HostVNode =>
  createHostVNode({ isString: true, open, close, children } as Partial<HostVNode>)

/** Calls `render` when the renderer gets here. So components are set up in the order of the page, as in the browser. */
export function whenReached(render: () => HostVNode): HostVNode {
  let children: HostVNode[] | undefined
  return Object.defineProperty(markup(''), 'children', { get: () => (children ??= [render()]) })
}

interface WaitingVm extends HostVm {
  $props: { guest: Instance; ready?: Promise<unknown>; render(): HostVNode }
}

let waitingOptions: object | undefined

/** A component inside `guest` that renders `render()` once `ready` has resolved. The renderer waits only for components. */
export function hostComponentIn(
  guest: Instance,
  render: () => HostVNode,
  ready?: Promise<unknown>,
): HostVNode {
  waitingOptions ??= {
    ...hostParentOptions(),
    props: ['guest', 'ready', 'render'],
    serverPrefetch(this: WaitingVm) {
      return this.$props.ready
    },
    render(this: WaitingVm) {
      return this.$props.render()
    },
  }
  return islandVmOf(guest)!.$createElement(waitingOptions, { props: { guest, ready, render } })
}
