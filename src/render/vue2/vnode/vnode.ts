import type { AppContext } from '../app/context'
import type { TransitionHooks } from '../builtins/transition/hooks'
import type { Instance } from '../component/instance'
import type { Data } from '../shared/values'
import type { DirectiveBinding } from './directives'

// These are the symbols that Vue 3 has. Some packages compare them by their descriptions.
export const Fragment = /* @__PURE__ */ Symbol.for('v-fgt')
export const Text = /* @__PURE__ */ Symbol.for('v-txt')
export const Comment = /* @__PURE__ */ Symbol.for('v-cmt')
export const Static = /* @__PURE__ */ Symbol.for('v-stc')

/** The bits of `shapeFlag`. Packages read them, so the numbers are Vue 3's. */
export const Shape = {
  ELEMENT: 1,
  FUNCTIONAL_COMPONENT: 2,
  STATEFUL_COMPONENT: 4,
  COMPONENT: 6,
  TEXT_CHILDREN: 8,
  ARRAY_CHILDREN: 16,
  SLOTS_CHILDREN: 32,
  TELEPORT: 64,
  /** Keep-alive hides this component in place of unmounting it. */
  SHOULD_KEEP_ALIVE: 256,
  /** Keep-alive has an instance for it, to show in place of mounting one. */
  KEPT_ALIVE: 512,
} as const

/** The `patchFlag`: what the compiler knows can change. The last two are values, and not bits. */
export const Hint = {
  CLASS: 2,
  STYLE: 4,
  PROPS: 8,
  FULL_PROPS: 16,
  STABLE_FRAGMENT: 64,
  KEYED_FRAGMENT: 128,
  UNKEYED_FRAGMENT: 256,
  DYNAMIC_SLOTS: 1024,
  /** In development: a root that is a fragment only because of its comments. */
  ROOT_WITH_COMMENTS: 2048,
  /** Nothing changes, and the vnode may be shared among instances. */
  CACHED: -1,
  /** No hint below this vnode can be trusted. */
  BAIL: -2,
} as const

/** A template ref, in the form that vue-router and others read: owner, ref, `ref_key`, and whether in a `v-for`. */
export interface RefRecord {
  i: Instance | null
  r: unknown
  k?: string
  f?: boolean
}

export interface VNode {
  __v_isVNode: true
  __v_skip: true
  type: unknown
  props: Data | null
  key: PropertyKey | null
  ref: RefRecord | RefRecord[] | null
  children: unknown
  shapeFlag: number
  /** The first of its nodes in the DOM. */
  el: Node | null
  /** The last of them, if it has several of its own. */
  anchor: Node | null
  component: Instance | null
  dirs: DirectiveBinding[] | null
  transition: TransitionHooks | null
  scopeId: string | null
  slotScopeIds: string[] | null
  patchFlag: number
  dynamicProps: string[] | null
  /** Whether it heads a piece of a compiled template, whose structure is the same in every render. */
  isBlock: boolean
  /** The component whose render made it. */
  ctx: Instance | null
  appContext: AppContext | null
  /** What `v-memo` compared, and where `v-memo` or `v-once` keeps the vnode. */
  memo?: unknown[]
  cacheIndex?: number
  /** For the mounted copy of a vnode that never changes, that vnode. */
  original?: VNode
  /** How many nodes a `Static` vnode stands for. */
  staticCount?: number
}

/** What a render function or a slot may give. */
export type VNodeChild = VNode | string | number | boolean | null | undefined | void | VNodeChild[]

export const isVNode = (value: unknown): value is VNode => (value as VNode | undefined)?.__v_isVNode === true

export const isSameVNode = (a: VNode, b: VNode): boolean => a.type === b.type && a.key === b.key

export const hasHint = ({ patchFlag }: VNode, hint: number): boolean =>
  patchFlag > 0 && (patchFlag & hint) !== 0
