import { watchPostEffect } from 'vue-demi'
import type { Phase } from '../../phases'
import type { Hook, NativeRegister, Vm, Vue3Internal } from '../types'
import { LIST_KEYS } from './lists'

/** A template ref to a component that uses `expose` is a narrower proxy than its `this`. */
export const fullInstance = (vm: Vm): Vm => vm.$.proxy

/**
 * Vue reads these lists before it runs the matching `before…` hooks. Unless
 * they exist by then, what one of those hooks registers is lost.
 */
export function reserveLists(instance: Vue3Internal): void {
  instance.m ||= []
  instance.u ||= []
  instance.um ||= []
}

/** Returns the entry that Vue made for `hook`. On the server it makes none for most phases. */
export function addHook(vm: Vm, phase: Phase, hook: Hook, register: NativeRegister): Hook {
  const instance = vm.$
  const mounting = instance.effect && !instance.isMounted
  if (!mounting) reserveLists(instance)
  // Vue found no list when mounting began, and will not look again.
  const stranded = phase === 'mounted' && !instance.m

  const hooks = (instance[LIST_KEYS[phase]] ||= [])
  const before = hooks.length
  register(hook as never, instance as never)
  if (process.env.NODE_ENV !== 'production') connectDebugHooks(instance)
  const entry = hooks[before] || hook
  if (stranded) {
    instance.m = null
    watchPostEffect(() => entry())
  }
  return entry
}

export const hooksOf = (vm: Vm, phase: Phase): Hook[] | null => vm.$[LIST_KEYS[phase]]

/** Vue connects these two to the render effect only if they are there when it is made. */
function connectDebugHooks({ effect, rtc, rtg }: Vue3Internal): void {
  if (effect && rtc) effect.onTrack ||= (event) => rtc.forEach((hook) => hook(event))
  if (effect && rtg) effect.onTrigger ||= (event) => rtg.forEach((hook) => hook(event))
}
