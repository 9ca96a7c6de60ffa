// The slots that a template of Vue 3's gives, by Vue 2's rules.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { Vue2VNode, Vue3VNode } from '../../hosts'
import { isFunction, isObject, type Data } from '../../internals/utils'

interface Slot {
  (...args: unknown[]): unknown
  /** Vue's `withCtx` sets this, and hides the parameters of the compiled slot. */
  _n?: boolean
  /** The build sets these: see internals/claims.ts. */
  takesProps?: boolean
  namesBranches?: boolean
  parameterCount?: number
}

type Translate = (content: unknown, hasNumberedBranches?: boolean) => Vue2VNode[]

/** What a compiled slot with no mark gives, if it reads none of its props. */
function contentWithoutProps(slot: Slot): unknown {
  let isRead = false
  const props = new Proxy({}, { get: () => void (isRead = true), ownKeys: () => ((isRead = true), []) })
  try {
    // Vue 2's slots may have several parameters.
    const content = slot(props, props, props)
    return isRead ? undefined : content
  } catch (error) {
    if (!isRead) throw error
  }
}

/** A slot that is compiled for the server writes HTML instead, if it is given more arguments than its template names. */
function givingVNodes(slot: Slot, owner: Vue3VNode['ctx']): Slot {
  if (!owner?.ssrRender && !owner?.type.ssrRender) return slot
  return (...args) => slot(...args.slice(0, slot.parameterCount ?? 1))
}

const isEmpty = (props: unknown = {}): boolean => isObject(props) && !Object.keys(props).length

interface Slots {
  scopedSlots?: Data
  /** The content of a default slot that takes no props. */
  plain?: Vue2VNode[]
}

export function createSlots({ children, ctx }: Vue3VNode, translate: Translate): Slots {
  if (!isObject(children) || Array.isArray(children))
    return { plain: children == null ? undefined : translate(children) }

  let scopedSlots: Data | undefined
  let plain: Vue2VNode[] | undefined
  for (const name of Object.keys(children)) {
    const slot = (children as Record<string, Slot>)[name]
    if (!isFunction(slot)) continue
    const withOwner = givingVNodes(vue3.withCtx(slot, ctx as never) as Slot, ctx)
    const hasNumberedBranches = !!slot._n && !slot.namesBranches
    const render = (...args: unknown[]): Vue2VNode[] =>
      host.callVue3Slot(() => translate(withOwner(...args), hasNumberedBranches))
    const takesProps = slot._n ? slot.takesProps : slot.length > 0
    if (name === 'default' && takesProps === false) {
      plain = render({})
      continue
    }
    const content = takesProps === undefined && host.callVue3Slot(() => contentWithoutProps(withOwner))
    const probed = content ? host.callVue3Slot(() => translate(content, hasNumberedBranches)) : undefined
    if (name === 'default') plain = probed
    // Vue 2 sorts these into their slots only as plain content.
    if (name === 'default' && plain?.some(({ data }) => data?.slot)) continue
    // A slot that has read no props may yet read them under a `v-if`.
    const scoped = probed ? (...args: unknown[]) => (args.every(isEmpty) ? probed : render(...args)) : render
    // With `proxy`, Vue 2's `normalizeScopedSlot` puts a slot into `$slots` too.
    scopedSlots ??= {}
    scopedSlots[name] = Object.assign(scoped, { proxy: takesProps === false || !!probed })
  }
  return { scopedSlots, plain }
}
