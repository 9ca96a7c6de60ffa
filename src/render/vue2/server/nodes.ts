// The vnodes that the host's server renderer is given.
import type { Instance } from '../component/instance'
import { carrierOptions } from '../host/carrier'
import type { Island } from '../host/island'
import type { HostVm, HostVNode } from '../host/types'
import { createHostVNode } from '../host/vue'
import { defineAccessor } from '../shared/values'

/** Text that the renderer writes as it is, around any children. */
export const markup = (open: string, children?: HostVNode[], close = ''): HostVNode =>
  createHostVNode({ isString: true, open, close, children } as Partial<HostVNode>)

/** Calls `render` when the renderer gets here. So components are set up in the order of the page, as in the browser. */
export function whenReached(render: () => HostVNode): HostVNode {
  const node = markup('')
  let children: HostVNode[] | undefined
  defineAccessor(node, 'children', () => (children ??= [render()]))
  return node
}

interface Passage extends HostVm {
  $props: { owner: Instance | null; wait?(): Promise<unknown>; render(): HostVNode }
}

let passageOptions: object | undefined

/** A carrier that renders `render()` once `wait()` has resolved. The renderer waits only for components. */
export function passage(island: Island, props: Passage['$props']): HostVNode {
  passageOptions ??= {
    ...carrierOptions(),
    props: ['owner', 'wait', 'render'],
    serverPrefetch(this: Passage) {
      return this.$props.wait?.()
    },
    render(this: Passage) {
      return this.$props.render()
    },
  }
  return island.vm.$createElement(passageOptions, { props })
}
