// What a guest gives one of the host's components, as vnodes of Vue 2.
import { Comment, createVNode, Fragment, ssrUtils, Text } from '@vue/runtime-core'
import { isFunction, isObject } from '@vue/shared'
import { componentData, optionsOf } from '../../../dialects'
import type { Options } from '../../../internals/definition'
import { toArray, type Data } from '../../../internals/utils'
import type { VNode } from '../guestTypes'
import type { HostVNode } from '../hostTypes'
import { createHostVNode, type CreateElement } from '../hostVue'
import { islandOptions } from './islandComponent'

type Slot = (props: Data) => unknown

const SlotContent = ({ render }: Data): unknown => (render as () => unknown)()

let slotIsland: Options | undefined

/** Shows what `render` gives inside a component of the host's. */
function islandFor(createElement: CreateElement, render: () => unknown, key?: PropertyKey): HostVNode {
  slotIsland ??= {
    ...islandOptions(({ vm }) => createVNode(SlotContent, { render: vm.$props!.render }) as VNode),
    name: 'LockstepSlot',
    props: ['render'],
  }
  return createElement(slotIsland, { key, props: { render } })
}

/** The slots of a component's vnode, whose children may also be a plain list or a text. */
function slotsOf({ children }: VNode): Data {
  if (children == null) return {}
  return isObject(children) && !Array.isArray(children) ? children : { default: () => children }
}

/** Components of Vue 2 look into their slots, so each vnode stays one, and is the host's own wherever it can be. */
function vnodesForHost(createElement: CreateElement, content: unknown, path: string): HostVNode[] {
  return (Array.isArray(content) ? content : [content]).flatMap((child, index) => {
    const vnode = ssrUtils.normalizeVNode(child)
    const { type, children, props } = vnode
    const key = `${path}/${vnode.key === null ? `#${index}` : `${typeof vnode.key} ${String(vnode.key)}`}`
    if (type === Fragment) return vnodesForHost(createElement, children, key)
    if (type === Comment) return []
    if (type === Text) return createHostVNode({ text: children as string })

    const isBare = !vnode.dirs && !vnode.transition
    const hostComponent = (type as Data).__hostComponent as object | undefined
    if (isBare && vnode.hostVNode) return vnode.hostVNode
    if (isBare && hostComponent && !vnode.ref)
      return renderHostComponent(createElement, hostComponent, props ?? {}, slotsOf(vnode), key)
    return islandFor(createElement, () => vnode, key)
  })
}

function slotForHost(createElement: CreateElement, slot: Slot, name: string): (props: Data) => HostVNode[] {
  function render(props: Data): HostVNode[] {
    try {
      return vnodesForHost(createElement, slot(props), name)
    } catch {
      // To read `$slots` calls a scoped slot with no props. The error counts only if the content is then shown.
      return [islandFor(createElement, () => slot(props))]
    }
  }
  // With `proxy`, the host's `normalizeScopedSlot` puts a slot into `$slots` too.
  return Object.assign(render, { proxy: true })
}

/** Only a functional component gives more than one vnode. */
export function renderHostComponent(
  createElement: CreateElement,
  component: object,
  props: Data,
  slots: Data,
  key?: string,
): HostVNode[] {
  const scopedSlots: Record<string, (props: Data) => HostVNode[]> = {}
  for (const [name, slot] of Object.entries(slots)) {
    if (isFunction(slot)) scopedSlots[name] = slotForHost(createElement, slot as Slot, name)
  }
  // A functional component reads its children, and others ask whether their default slot is a scoped one.
  const isPlain = (slots.default as { takesProps?: boolean } | undefined)?.takesProps === false
  const children = isPlain || optionsOf(component).functional ? scopedSlots.default?.({}) : undefined
  if (isPlain) delete scopedSlots.default
  return toArray(createElement(component, { ...componentData(component, props), key, scopedSlots }, children))
}
