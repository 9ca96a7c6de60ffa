import { getCurrentInstance } from '../component/current'
import { onMounted, onUpdated } from '../component/lifecycle'
import type { StyledElement } from '../dom/style'
import { watchEffect } from '../reactivity/watch'
import { mountedChildrenOf } from '../renderer/kinds'
import { nodesOf } from '../renderer/patch'
import { Shape, type VNode } from '../vnode/vnode'

/** The elements that do not inherit from another of the component's: its roots, and what it teleports. */
function outermostElements(root: VNode): StyledElement[] {
  const teleported = (vnode: VNode): Node[] =>
    mountedChildrenOf(vnode).flatMap((child) => [
      ...(vnode.shapeFlag & Shape.TELEPORT ? nodesOf(child) : []),
      ...teleported(child),
    ])
  return [...nodesOf(root), ...teleported(root)].filter((node) => node.nodeType === 1) as StyledElement[]
}

/** What `v-bind()` in a style block compiles to. */
export function useCssVars(getter: (vm: never) => Record<string, unknown>): void {
  const instance = getCurrentInstance()
  if (!instance) return

  function apply(): void {
    const variables = Object.entries(getter(instance!.proxy as never)).map(([name, value]) => [
      `--${name}`,
      value == null ? 'initial' : String(value) || ' ',
    ])
    const elements = instance!.isHostComponent
      ? [instance!.proxy!.$el as StyledElement]
      : outermostElements(instance!.subTree)
    for (const el of elements) {
      for (const [name, value] of variables) el.style.setProperty(name, value)
      el._cssVariables = variables.map((variable) => variable.join(': ')).join(';')
    }
  }
  onMounted(() => watchEffect(apply))
  onUpdated(apply)
}
