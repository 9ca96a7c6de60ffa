// Vue 2's private side, as far as several features need it. Its own types leave these fields out.
import * as vue from 'vue-demi'
import { BEFORE_MOUNT, MOUNTED, type Phase } from '../phases'
import type { Constructor } from '../constructor'
import { chainOf, isMerged, type Options } from '../definition'
import { memoize } from '../utils'
import type { App, Hook, Scope, Vm } from '../vm'

export interface Vue2Vm extends Vm {
  constructor: Constructor
  $options: Options & { parent?: Vue2Vm; abstract?: boolean }
  $parent?: Vue2Vm
  $children: Vue2Vm[]
  $el?: Element & { __vue__?: Vue2Vm | null }
  /** The component's placeholder in its parent's tree. A root has none. */
  $vnode?: VNode
  $on(event: string | string[], listener: Hook): this
  $off(event?: string | string[], listener?: Hook): this
  $createElement(component: Options): VNode
  $destroy(): void
  /** Every constructor calls this. A patch passes options that only link the instance, marked `_isComponent`. */
  _init(options?: Options): void
  /** The tree that the component rendered last. */
  _vnode?: VNode
  _scope: Scope
  _events: Record<string, Hook[] | null | undefined>
  _hasHookEvent: boolean
  _inactive: boolean | null
  _isMounted: boolean
  _isBeingDestroyed: boolean
  _isDestroyed: boolean
}

export interface Vue2App extends App, Constructor {
  prototype: Vue2Vm
}

export interface VNodeHooks {
  prepatch?(old: VNode, vnode: VNode): void
  insert?(vnode: VNode): void
  /** The element stays in the document until `detach` is called. */
  remove?(vnode: VNode, detach: () => void): void
  destroy?(vnode: VNode): void
}

export interface VNode {
  data?: { keepAlive?: boolean; hook?: VNodeHooks }
  /** Vue's `updateChildren` sets moved entries of the old list to undefined. */
  children?: (VNode | undefined)[]
  componentInstance?: Vue2Vm
  /** For the root of a component's tree, that component's placeholder. */
  parent?: VNode
}

/** On Vue 2, every hook option has been merged into a list. */
export type HookLists = Record<string, Hook[] | undefined>

/** A component of `vue-lockstep/vue`: its `this`, or the object that stands for it as an instance of Vue 2. */
interface Guest extends Vm {
  _isGuest?: true
  $?: { proxy?: Vm & { _hostSide?: Vm } }
}

export const fullInstance = (vm: Guest): Vm => vm.$?.proxy?._hostSide ?? vm

export const publicInstance = (vm: Guest): Vm => (vm._isGuest ? vm.$!.proxy! : vm)

/** After an `await` in a guest's `<script setup>`, Vue 3 restores the guest's scope, but not the host's current instance. */
export function currentGuest(): Vm | undefined {
  const scope = vue.getCurrentScope() as { hostSide?: Vm; handle?: { entries: number } } | undefined
  return scope?.handle?.entries ? scope.hostSide : undefined
}

export const hooksOf = (vm: Vue2Vm, phase: Phase): Hook[] | undefined =>
  (vm.$options as HookLists)[phase.vue2Name]

export const scopeOf = (vm: Vue2Vm): Scope => vm._scope

export const isMounted = (vm: Vue2Vm): boolean => vm._isMounted

export const isHidden = (vm: Vue2Vm): boolean => !!vm._inactive || (!!vm.$parent && isHidden(vm.$parent))

export function hasBegun(vm: Vue2Vm, phase: Phase): boolean {
  if (phase === MOUNTED) return vm._isMounted
  // Vue assigns `$el` just before `beforeMount`, and clears its `__vue__` just after `destroyed`.
  if (phase === BEFORE_MOUNT) return '$el' in vm || vm._isMounted
  return vm._isDestroyed && !vm.$el?.__vue__
}

/** An instance that a patch made inherits its constructor's options. One made with `new` has a merge of its own. */
export function mergedOptions(vm: Vue2Vm): Options {
  const inherited: Options = Object.getPrototypeOf(vm.$options)
  return isMerged(inherited) ? inherited : vm.$options
}

/** Vue 2 keeps only the merge of its global mixins. */
export const fullChain = (vm: Vue2Vm): Options[] => [vm.$options._base!.options, ...chainOf(vm.constructor)]

const firstSeen = /* @__PURE__ */ memoize((options: Options): Options => ({ ...options }))

/**
 * The Options hooks of each phase. Composition hooks shadow inherited lists with longer ones.
 * An instance that inherits nothing must be asked about before its `setup` adds any hook.
 */
export function declaredHooks(vm: Vue2Vm): HookLists {
  const merged = mergedOptions(vm)
  return (merged === vm.$options ? firstSeen(merged) : merged) as HookLists
}
