// The slots that a template of Vue 3's gives, by Vue 2's rules.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { Vue2VNode, Vue3VNode } from '../../hosts'
import { isFunction, isObject, type Data } from '../../internals/utils'

/** The bundler plugin sets `takesProps` on a compiled slot, whose parameters Vue's `withCtx` hides. */
type Slot = ((props?: unknown) => unknown) & { takesProps?: boolean; _n?: boolean }

type Render = (props?: object) => Vue2VNode[]

/** What a compiled slot with no mark gives, if it reads none of its props. */
function contentWithoutProps(render: Render): Vue2VNode[] | undefined {
  let isRead = false
  try {
    const content = render(
      new Proxy({}, { get: () => void (isRead = true), ownKeys: () => ((isRead = true), []) }),
    )
    return isRead ? undefined : content
  } catch (error) {
    if (!isRead) throw error
  }
}

interface Slots {
  scopedSlots: Data
  /** The content of a default slot that takes no props. */
  plain?: Vue2VNode[]
}

export function createSlots(
  { children, ctx }: Vue3VNode,
  translate: (content: unknown) => Vue2VNode[],
): Slots {
  if (!isObject(children) || Array.isArray(children))
    return { scopedSlots: {}, plain: children == null ? undefined : translate(children) }

  const scopedSlots: Data = {}
  let plain: Vue2VNode[] | undefined
  for (const [name, slot] of Object.entries(children as Record<string, Slot>)) {
    if (!isFunction(slot)) continue
    const withOwner = vue3.withCtx(slot, ctx as never) as Slot
    const render = (props: object = {}): Vue2VNode[] => host.callVue3Slot(() => translate(withOwner(props)))
    const takesProps = slot._n ? slot.takesProps : slot.length > 0
    const probed = takesProps === undefined ? contentWithoutProps(render) : undefined
    if (name === 'default') plain = takesProps === false ? render() : probed
    if (name === 'default' && takesProps === false) continue
    // A slot that has read no props may yet read them under a `v-if`.
    const scoped: Render = probed
      ? (props = {}) => (Object.keys(props).length ? render(props) : probed)
      : render
    // With `proxy`, Vue 2's `normalizeScopedSlot` puts a slot into `$slots` too.
    scopedSlots[name] = Object.assign(scoped, { proxy: takesProps === false || !!probed })
  }
  return { scopedSlots, plain }
}
