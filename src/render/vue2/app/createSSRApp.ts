import { Cursor } from '../renderer/hydrate'
import { renderNow, type Container } from '../renderer/render'
import type { Data } from '../shared/values'
import type { VNode } from '../vnode/vnode'
import { createAppWith, type App } from './createApp'

/** Like `render`, for a container that holds what a server has rendered for `vnode`. */
export function hydrate(vnode: VNode, container: Container): void {
  // The host's renderer marks the root for the host's own hydration.
  ;(container.firstChild as Element | null)?.removeAttribute?.('data-server-rendered')
  renderNow(() => {
    new Cursor(container, container.firstChild).hydrate(vnode, null)
    container._vnode = vnode
  })
}

/** An app whose `mount` hydrates. */
export const createSSRApp = (root: object, rootProps?: Data | null): App =>
  createAppWith(hydrate, root, rootProps)
