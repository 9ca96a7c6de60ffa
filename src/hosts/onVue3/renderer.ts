// Vue 3 hands its renderer's internals to a vnode type that is shaped like `Teleport`, and to nobody else.
import * as vue from 'vue-demi'
import { noop } from '../../internals/utils'
import type { Host } from '../host'
import type { Renderer, Vue3VNode } from '../vue3Types'

let renderer: Renderer | undefined

const Probe = {
  __isTeleport: true,
  remove: noop,
  process(_old: null, vnode: Vue3VNode, container: Node, ...rest: unknown[]): void {
    renderer = rest[rest.length - 1] as Renderer
    vnode.el = container.appendChild(document.createComment(''))
  },
}

export function rendererFor(): Renderer {
  if (!renderer) vue.render(vue.createVNode(Probe as never), document.createElement('div'))
  return renderer!
}

export const adoptHydration: Host['adoptHydration'] = (hydrateNode) => {
  if (!rendererFor().hydrateNode) renderer = { ...renderer!, hydrateNode }
}
