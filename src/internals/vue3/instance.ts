// Vue 3's private side, as far as several features need it. Its own types leave these fields out.
import { BEFORE_MOUNT, MOUNTED, type Phase, type PhaseCode } from '../../phases'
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
}

/** An internal instance. It has a list of hooks under each phase's code. */
export interface Instance extends Record<PhaseCode, Hook[] | null> {
  type: Options
  /** A functional component has none. */
  proxy: Vue3Vm
  parent: Instance | null
  appContext: AppContext
  vnode: VNode
  subTree: VNode | null
  scope: Scope
  /** The render effect, which is made when mounting begins. */
  effect: object | null
  isMounted: boolean
  isUnmounted: boolean
  isDeactivated: boolean
}

/** A template ref to a component that uses `expose` is a narrower proxy than its `this`. */
export const fullInstance = (vm: Vue3Vm): Vm => vm.$.proxy

export const hooksOf = (vm: Vue3Vm, phase: Phase): Hook[] | null => vm.$[phase.code]

export const scopeOf = (vm: Vue3Vm): Scope => vm.$.scope

export const isMounted = (vm: Vue3Vm): boolean => vm.$.isMounted

export function isHidden(vm: Vue3Vm): boolean {
  let instance: Instance | null = vm.$
  while (instance && !instance.isDeactivated) instance = instance.parent
  return !!instance
}

export function hasBegun({ $: instance }: Vue3Vm, phase: Phase): boolean {
  if (phase === MOUNTED) return instance.isMounted
  if (phase === BEFORE_MOUNT) return !!instance.subTree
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
    if (isKeptAlive(ancestor)) ancestors.push(ancestor)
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
