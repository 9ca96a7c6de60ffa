// Vue 3's private side, as far as several features need it. Its own types leave these fields out.
import * as vue from 'vue-demi'
import { BEFORE_MOUNT, MOUNTED, type Phase, type PhaseCode } from '../phases'
import { chainOf, type Options } from '../definition'
import type { App, Hook, Scope, Vm } from '../vm'

export interface Vue3Vm extends Vm {
  $: Instance
}

export interface AppContext {
  mixins: Options[]
  optionsCache: WeakMap<Options, Options>
  config: { errorHandler?: unknown }
}

export interface Vue3App extends App {
  config: { globalProperties: Record<string, unknown> }
  _context: AppContext
}

export interface VNode {
  type: unknown
  el: Node | null
  props: Record<string, unknown> | null
  children: unknown
  component: Instance | null
  suspense: Suspense | null
  /** The component whose template holds the vnode. */
  ctx: Instance | null
}

export interface Suspense {
  parent: Suspense | null
  container: Node
  activeBranch: VNode | null
  /** The branch that is still loading, its number, and the detached element that holds it meanwhile. */
  pendingBranch: VNode | null
  pendingId: number
  hiddenContainer: Node
  /** What is to run when it resolves. */
  effects: Hook[]
}

/** An internal instance. It has a list of hooks under each phase's code. */
export interface Instance extends Record<PhaseCode, Hook[] | null> {
  type: Options
  /** A functional component has none, and nor has a Vapor component. */
  proxy: Vue3Vm
  parent: Instance | null
  appContext: AppContext
  vnode: VNode
  subTree: VNode | null
  scope: Scope
  suspense: Suspense | null
  /** The number of the branch in which it was made. */
  suspenseId: number
  /** The render effect, which is made when mounting begins. */
  effect: object | null
  isMounted: boolean
  isUnmounted: boolean
  isDeactivated: boolean
}

/** A template ref to a component that uses `expose` is a narrower proxy than its `this`. */
export const fullInstance = (vm: Vue3Vm): Vm => vm.$.proxy ?? vm

export const hooksOf = (vm: Vue3Vm, phase: Phase): Hook[] | null => vm.$[phase.code]

export const scopeOf = (vm: Vue3Vm): Scope => vm.$.scope

/** The `<Suspense>` that holds back the instance's `mounted` hooks, though Vue counts it as mounted. */
export function pendingSuspenseOf({ suspense, suspenseId }: Instance): Suspense | undefined {
  if (suspense?.pendingBranch && suspense.pendingId === suspenseId) return suspense
  for (let inner = suspense; inner?.parent; inner = inner.parent) {
    if (inner.parent.pendingBranch && inner.parent.hiddenContainer.contains(inner.container))
      return inner.parent
  }
}

/**
 * A child's `mounted` hook runs before the instance's own. There is no way to tell that hook from the child's later
 * hooks.
 */
export function isCalledByMountedChild(instance: Instance): boolean {
  const current = vue.getCurrentInstance() as Instance | null
  let ancestor = current?.isMounted ? current.parent : null
  while (ancestor && ancestor !== instance) ancestor = ancestor.parent
  return !!ancestor
}

export const isMounted = (vm: Vue3Vm): boolean => vm.$.isMounted && !pendingSuspenseOf(vm.$)

export function isHidden(vm: Vue3Vm): boolean {
  let instance: Instance | null = vm.$
  while (instance && !instance.isDeactivated) instance = instance.parent
  return !!instance
}

export function hasBegun(vm: Vue3Vm, phase: Phase): boolean {
  const instance = vm.$
  if (phase === MOUNTED) return isMounted(vm) && !isCalledByMountedChild(instance)
  if (phase === BEFORE_MOUNT) return !!instance.subTree || instance.isMounted
  return instance.isUnmounted
}

/**
 * `$options` is slower, and on @vue/compat it is a copy. Vue's cache is
 * filled by `beforeCreate`, or by reading `$options`.
 */
export const cachedOptions = (instance: Instance): Options =>
  instance.appContext.optionsCache.get(instance.type)!

export const mergedOptions = (vm: Vue3Vm): Options => cachedOptions(vm.$)

export const fullChain = ({ $: { appContext, type } }: Vue3Vm): Options[] =>
  [...appContext.mixins, type].flatMap((definition) => chainOf(definition))

/** Of the builds of Vue 3, only @vue/compat has `$children`. */
export const isCompat = (vm: Vm): boolean => '$children' in vm

export const isKeptAlive = (instance: Instance): boolean => !!instance.parent?.type.__isKeepAlive

/** Vue copies an instance's `activated` and `deactivated` hooks to the front of each of these ancestors' lists. */
export function keptAliveAncestors(instance: Instance): Instance[] {
  const ancestors = []
  for (let ancestor = instance.parent; ancestor; ancestor = ancestor.parent) {
    // Vue's `registerKeepAliveHook` asks the parent's vnode. On 2.7, that of an island says so too.
    const parentType = ancestor.parent?.vnode?.type as Options | undefined
    if (isKeptAlive(ancestor) || parentType?.__isKeepAlive) ancestors.push(ancestor)
  }
  return ancestors
}

/**
 * Vue reads these lists before it runs the matching `before…` hooks. Unless
 * they exist by then, what one of those hooks registers is lost.
 */
export function reserveLists(instance: Instance): void {
  instance.m ||= []
  instance.u ||= []
  instance.um ||= []
}
