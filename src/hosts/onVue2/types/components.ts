// Components, built-ins and apps.
import type { Callback, Data } from '../../../internals/utils'
import type {
  App,
  ComponentInternalInstance,
  ObjectDirective,
  SetupContext,
  TransitionHooks,
  VNode,
  VNodeChild,
} from './shapes'

export interface FunctionalComponent<Props = Data> {
  (props: Props, context: Omit<SetupContext, 'expose'>): VNodeChild
  props?: (keyof Props)[] | object
  emits?: string[] | object
  inheritAttrs?: boolean
  displayName?: string
}

/** Is given the function that hydrates, and may return a function that cancels the wait. */
type HydrationStrategy = (
  hydrate: () => void,
  forEachElement: (visit: (el: Element) => unknown) => void,
) => unknown

export interface AsyncComponentOptions {
  loader(): Promise<unknown>
  loadingComponent?: object
  errorComponent?: object
  delay?: number
  timeout?: number
  suspensible?: boolean
  hydrate?: HydrationStrategy
  onError?(error: Error, retry: () => void, fail: () => void, attempts: number): unknown
}

type Loader<Component> = () => Promise<Component | { default: Component }>

export type DefineAsyncComponent = <Component extends object>(
  source: Loader<Component> | (Omit<AsyncComponentOptions, 'loader'> & { loader: Loader<Component> }),
) => Component

export declare function hydrateOnIdle(timeout?: number): HydrationStrategy
export declare function hydrateOnVisible(options?: IntersectionObserverInit): HydrationStrategy
export declare function hydrateOnMediaQuery(query: string): HydrationStrategy
export declare function hydrateOnInteraction(events?: string | string[]): HydrationStrategy

type Pattern = string | RegExp | (string | RegExp)[]

export interface KeepAliveProps {
  include?: Pattern
  exclude?: Pattern
  max?: number | string
}

export declare const KeepAlive: Data
export declare const Suspense: Data
export declare const Teleport: Data
export declare const BaseTransition: Data
export declare const BaseTransitionPropsValidators: Data
export declare const Transition: FunctionalComponent & { props: Data }
export declare const TransitionGroup: Data

type TransitionState = Record<'isMounted' | 'isLeaving' | 'isUnmounting', boolean>

export declare function useTransitionState(): TransitionState
export declare function setTransitionHooks(vnode: VNode, hooks: TransitionHooks): void
export declare function getTransitionRawChildren(children: VNode[], keepComments?: boolean): VNode[]
export declare function resolveTransitionHooks(
  vnode: VNode,
  props: Data,
  state: TransitionState,
  instance: ComponentInternalInstance,
): TransitionHooks

export declare const vShow: ObjectDirective
export declare const vModelCheckbox: ObjectDirective
export declare const vModelDynamic: ObjectDirective
export declare const vModelRadio: ObjectDirective
export declare const vModelSelect: ObjectDirective
export declare const vModelText: ObjectDirective
export declare function withKeys<Handler extends Callback>(handler: Handler, keys: string[]): Handler
export declare function withModifiers<Handler extends Callback>(
  handler: Handler,
  modifiers: string[],
): Handler

export declare function createApp(root: object, rootProps?: Data | null): App
export declare function createSSRApp(root: object, rootProps?: Data | null): App
export declare function render(vnode: VNode | null, container: Element | ShadowRoot): void
export declare function hydrate(vnode: VNode, container: Element | ShadowRoot): void

interface Renderer<Container> {
  render(vnode: VNode | null, container: Container): void
  createApp(root: object, rootProps?: Data | null): Omit<App, 'mount'> & { mount(container: Container): Data }
}

export declare function createRenderer<Container = unknown>(operations: object): Renderer<Container>
export declare function createHydrationRenderer(
  operations: object,
): Renderer<Element> & { hydrate: typeof hydrate }
export declare const nodeOps: Record<string, Callback>
export declare const patchProp: Callback

export declare class VueElement extends HTMLElement {}
export declare function defineCustomElement(
  component: object,
  options?: object,
): new (props?: Data) => VueElement
export declare const defineSSRCustomElement: typeof defineCustomElement

export declare function isRuntimeOnly(): boolean
export declare function registerRuntimeCompiler(compile: Callback): void
export declare function compile(...args: unknown[]): never
