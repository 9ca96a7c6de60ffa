import type { Suspense, Vue3Instance, Vue3Type, Vue3VNode } from '../../vue3Types'

type CreateInstance = (
  vnode: Vue3VNode,
  parent: Vue3Instance | null,
  suspense: Suspense | null,
) => Vue3Instance

/** An async component leaves its loading state to the boundary around it, and that of ../hydration.ts shows none. */
export const wrapCreateComponentInstance =
  (create: CreateInstance): CreateInstance =>
  (vnode, parent, suspense) => {
    const isLeftAlone = suspense && 'hasNoFallback' in suspense && (vnode.type as Vue3Type).__asyncLoader
    return create(vnode, parent, isLeftAlone ? null : suspense)
  }
