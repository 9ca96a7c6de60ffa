// Test Utils 1 searches the vnodes of Vue 2, and would stop at the root of an island. Only development builds have this.
import * as vue3 from '#vue3'
import type { Vue2Instance, Vue2VNode, Vue3Instance, Vue3VNode } from '../../hosts'
import { isVue3VNode } from '../tree/nodes'

/** Test Utils 1 marks the parent that it makes for a mounted component. */
export const isUnderTestUtils = (vm: Vue2Instance | undefined): boolean =>
  !!vm?.$root.$options.$_isWrapperParent

/** The elements in `vnode` as vnodes of Vue 2, and the real trees of the holders among them. */
function describe(vnode: Vue3VNode | null | undefined): Vue2VNode[] {
  if (!vnode) return []
  const { type, el, props, component, suspense, children } = vnode
  if (props?.holder) return [props.holder.tree]
  if (component ?? suspense) return describe((component?.subTree ?? suspense!.activeBranch) as Vue3VNode)
  const inner = Array.isArray(children) ? (children as unknown[]).filter(isVue3VNode).flatMap(describe) : []
  return typeof type === 'string' ? [{ tag: type, elm: el!, data: {}, children: inner }] : inner
}

/** `root` is the vnode that Vue 2 has for the island whose tree `tree` gives. */
export function showToTestUtils(root: Vue2VNode, tree: () => Vue3VNode | undefined): void {
  // Only Test Utils follows `child`, which is an old name for `componentInstance`. Vue's own walks find nothing here.
  const get = (): object[] => [
    { child: { _vnode: { children: root.componentInstance ? [] : describe(tree()) } } },
  ]
  Object.defineProperty(root, 'children', { get })
}

/** Test Utils gives its option `data` to the instance of Vue 2. Call before the options of `instance` are applied. */
export function passDataOn({ _data: given }: Vue2Instance, instance: Vue3Instance): void {
  function assign(): void {
    for (const [name, value] of Object.entries(given)) if (name in instance.data) instance.data[name] = value
  }
  vue3.onBeforeMount(assign, instance as never)
}
