// An error that leaves Vue 3's patch leaves a tree that is half mounted. Its components must still be unmounted.
import { ShapeFlags, type Vue3VNode } from '../../hosts'

/** Makes Vue's `unmount` pass over each vnode that the patch did not reach. */
export function skipUnmounted(vnode: Vue3VNode): void {
  const { component, children, shapeFlag, el } = vnode
  if (component?.subTree) skipUnmounted(component.subTree)
  else if (!component && (shapeFlag & ShapeFlags.COMPONENT || !el))
    Object.assign(vnode, { shapeFlag: 0, dynamicChildren: null, patchFlag: 0 })
  if (Array.isArray(children))
    for (const child of children)
      if (child && typeof child === 'object' && 'shapeFlag' in child) skipUnmounted(child as Vue3VNode)
}
