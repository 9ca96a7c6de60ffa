// The vnodes that Vue 2's server renderer is given.
import { islandVmOf, type Vue2Instance, type Vue2VNode, type Vue3Instance } from '../../hosts'
import { hide } from '../../internals/hidden'
import { passErrorsToVue3 } from '../tree/errors'
import { createVue2VNode } from '../tree/vue2Patch'

/** Text that the renderer writes as it is, around any children. Its `renderStringNode` reads these fields. */
export const markup = (open: string, children?: Vue2VNode[], close = ''): Vue2VNode =>
  createVue2VNode({ isString: true, open, close, children } as Partial<Vue2VNode>)

/** Calls `render` when the renderer gets here. So components are set up in the order of the page, as in the browser. */
export function whenReached(render: () => Vue2VNode): Vue2VNode {
  let children: Vue2VNode[] | undefined
  return Object.defineProperty(markup(''), 'children', { get: () => (children ??= [render()]) })
}

interface WaitingVm extends Vue2Instance {
  $props: { guest: Vue3Instance; ready?: Promise<unknown>; render(): Vue2VNode }
}

let waitingOptions: object | undefined

/** A component inside `guest` that renders `render()` once `ready` has resolved. The renderer waits only for components. */
export function vue2ComponentIn(
  guest: Vue3Instance,
  render: () => Vue2VNode,
  ready?: Promise<unknown>,
): Vue2VNode {
  waitingOptions ??= {
    isBorder: true,
    // This runs ahead of Vue 2's own `inject` and `provide`.
    beforeCreate: hide(function (this: Vue2Instance) {
      const parent = (this.$options.vue3Parent = this.$options.propsData!.guest as Vue3Instance)
      this._provided = parent.provides
    }),
    errorCaptured: passErrorsToVue3((vm) => vm.$options.vue3Parent as Vue3Instance),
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
