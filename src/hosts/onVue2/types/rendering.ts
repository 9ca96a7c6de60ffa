// What render functions and compiled templates call.
import type { Callback, Data } from '../../../internals/utils'
import type {
  ComponentInternalInstance,
  Directive,
  DirectiveArguments,
  Slot,
  Slots,
  VNode,
  VNodeChild,
} from './shapes'

/** Vue 2.7's own types say that a slot gives its vnodes, which have at least this much. */
type Child = VNodeChild | { isRootInsert: boolean } | Child[]

type SlotFunction = { slot(props: never): Child }['slot']

type Children = Child | SlotFunction | Record<string, SlotFunction | boolean | undefined>

/** A prop that the component declares must have its type. */
type PropsFor<Type> = Data &
  (Type extends new () => { $props: infer Props }
    ? Partial<Props>
    : Type extends (props: infer Props, context: never) => unknown
      ? Partial<Props>
      : unknown)

export interface CreateVNode {
  <Type extends string | symbol | object>(
    type: Type,
    props?: PropsFor<Type> | null,
    ...children: Children[]
  ): VNode
  (type: string | symbol | object, children: Child | SlotFunction): VNode
}

export declare const Fragment: unique symbol
export declare const Text: unique symbol
export declare const Comment: unique symbol
export declare const Static: unique symbol

export declare function createVNode(
  type: unknown,
  props?: Data | null,
  children?: unknown,
  patchFlag?: number,
  dynamicProps?: string[] | null,
): VNode
export declare const createElementVNode: typeof createVNode
export declare const createBlock: typeof createVNode
export declare const createElementBlock: typeof createVNode
export declare function createTextVNode(text?: unknown, patchFlag?: number): VNode
export declare function createCommentVNode(text?: string, asBlock?: boolean): VNode
export declare function createStaticVNode(html: string, staticCount: number): VNode
export declare function cloneVNode(
  vnode: VNode,
  props?: object | null,
  mergeRef?: boolean,
  cloneTransition?: boolean,
): VNode
export declare function isVNode(value: unknown): value is VNode
export declare function transformVNodeArgs(transformer?: Callback): void
export declare function mergeProps(...sources: (object | null | undefined)[]): Data
export declare function withDirectives<Node extends VNode>(vnode: Node, directives: DirectiveArguments): Node

export declare function resolveComponent(name: string, maybeSelfReference?: boolean): object | string
export declare function resolveDynamicComponent(component: unknown): unknown
export declare function resolveDirective(name: string): Directive | undefined

export declare function openBlock(disableTracking?: boolean): void
export declare function setBlockTracking(change: number): void
export declare function isMemoSame(cached: VNode, memo: unknown[]): boolean
export declare function withMemo(memo: unknown[], render: () => VNode, cache: unknown[], index: number): VNode
export declare function renderList<Result>(
  source: unknown,
  renderItem: (...item: never[]) => Result,
): Result[]
export declare function renderSlot(
  slots: Slots,
  name: string,
  props?: Data | null,
  fallback?: () => unknown[],
): VNode
export declare function createSlots(slots: Data, dynamicSlots: unknown[]): Data
export declare function withCtx(slot: Callback, owner?: ComponentInternalInstance | null): Slot
export declare function withScopeId(id?: string): typeof withCtx
export declare function pushScopeId(id: string | null): void
export declare function popScopeId(): void

export declare function guardReactiveProps(props: Data | null | undefined): Data | null
export declare function normalizeClass(value: unknown): string
export declare function normalizeStyle(value: unknown): Data | string | undefined
export declare function normalizeProps(props: Data | null): Data | null
export declare function toDisplayString(value: unknown): string
export declare function toHandlers(listeners: Data | null | undefined, isOnElement?: boolean): Data
export declare function toHandlerKey(name: string): string
export declare function camelize(name: string): string
export declare function capitalize(name: string): string

// The compiler replaces calls of the first three, and emits calls of the others.
export declare function defineModel(...args: unknown[]): unknown
export declare function defineOptions(options?: object): void
export declare function defineSlots(): Slots
export declare function createPropsRestProxy(props: Data, taken: string[]): Data
export declare function mergeDefaults(declarations: object, defaults: Data): Data
export declare function mergeModels(a?: object, b?: object): object | undefined
export declare function withAsyncContext(getAwaitable: () => unknown): [unknown, () => void]
