// The slots that a template of Vue 2's gives, by Vue 3's rules.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { Vue2Slots, Vue2VNode, Vue3Instance, Vue3VNode } from '../../hosts'
import { isObject, type Data } from '../../internals/utils'
import { keyBranches } from './branches'

/** The props that components of Vue 3 have given to slots of Vue 2's, and the objects among them. */
export const slotPropsOfVue3 = /* @__PURE__ */ new WeakSet<object>()

function markSlotProps(props: object): void {
  const raw = vue3.toRaw(props)
  const names = Object.keys(raw)
  if (names.length) slotPropsOfVue3.add(props)
  for (const name of names) {
    // A getter is left alone, as it may be costly.
    const { value } = Object.getOwnPropertyDescriptor(raw, name)!
    if (isObject(value)) slotPropsOfVue3.add(value)
  }
}

/**
 * Vue 2's compiler keeps a space for each line break between tags, where Vue 3's keeps nothing. A component that wraps
 * or counts its children would take that for a child. So a space is dropped unless text or an element is beside it.
 */
function isContent({ text, isComment }: Vue2VNode, index: number, siblings: Vue2VNode[]): boolean {
  const needsSpace = (vnode?: Vue2VNode): boolean =>
    !!vnode && !vnode.isComment && !vnode.componentOptions?.Ctor.options.__vccOpts
  if (text !== ' ' || isComment || siblings.length === 1) return true
  return needsSpace(siblings[index - 1]) || needsSpace(siblings[index + 1])
}

/** Vue 2 drops a slot whose content is all under a false `v-if`. On Vue 3 that slot is there, and gives a comment. */
function emptySlotsOf({ componentOptions, context }: Vue2VNode): string[] {
  return (componentOptions!.children ?? []).flatMap(({ isComment, data, context: author }) => {
    if (data?.slot && author === context) return data.slot
    return isComment ? 'default' : []
  })
}

type Translate = (vnodes: Vue2VNode[]) => Vue3VNode[]

function createSlot(
  name: string,
  latest: () => Vue2Slots,
  translate: Translate,
): (props?: unknown) => Vue3VNode[] {
  return (props) => {
    if (isObject(props)) markSlotProps(props)
    const render = (): Vue2VNode[] | undefined => latest()[name]?.(props ?? {})
    const caller = vue3.getCurrentInstance() as Vue3Instance | null
    // These vnodes must not join the block of a compiled template that calls the slot.
    vue3.setBlockTracking(-1)
    try {
      const content = caller ? host.callVue2Slot(caller, render) : render()
      const children = translate(content?.filter(isContent) ?? [host.createElement()])
      if (caller && children.length > 1) keyBranches(caller, name, children)
      return children
    } finally {
      vue3.setBlockTracking(1)
    }
  }
}

export function createSlots(
  placeholder: Vue2VNode | undefined,
  latest: () => Vue2Slots,
  translate: Translate,
): Data | null {
  const names = [...Object.keys(latest()), ...(placeholder ? emptySlotsOf(placeholder) : [])]
  if (!names.length) return null
  const scoped = placeholder?.data!.scopedSlots as Record<string, { proxy?: boolean } | undefined> | undefined
  const slots: Data = {}
  for (const name of names) {
    // With `_n`, Vue's `normalizeSlot` takes a slot as it is, as it does a compiled one.
    const marks = { _n: true, takesProps: !!scoped?.[name] && !scoped[name].proxy }
    slots[name] ??= Object.assign(createSlot(name, latest, translate), marks)
  }
  return slots
}
