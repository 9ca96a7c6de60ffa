import { hooksIn } from '../internals/definition'
import { toArray, unique } from '../internals/utils'
import type { Hook, Vm } from '../internals/vm'
import { keptAliveAncestors, mergedOptions, type Vue3Vm } from '../internals/vue3'
import { UNMOUNTED, type Phase } from '../internals/phases'
import { APP, type Origin } from './stack'

const BUILT_INS = ['KeepAlive', 'BaseTransition', 'TransitionGroup', 'AsyncComponentWrapper']

/** Vue reads `created` from options that all instances share, so `hook` is added once. */
export function afterCreated(vm: Vue3Vm, hook: Hook): void {
  const merged = mergedOptions(vm)
  merged.created = unique([...hooksIn(merged, 'created'), hook])
}

/** At the end of `created`, the lists hold no Options hook yet. */
export function countCompositionHooks({ $: instance }: Vue3Vm, phase: Phase): number {
  const count = (instance[phase.code] ?? []).filter((hook) => !hook.hidden).length
  if (phase !== UNMOUNTED) return count
  // Vue adds one of its own for each hook that it copies to a kept-alive ancestor.
  const copied = toArray(instance.a).length + toArray(instance.da).length
  return Math.max(0, count - copied * keptAliveAncestors(instance).length)
}

export const isBuiltIn = (vm: Vue3Vm): boolean => BUILT_INS.includes(vm.$.type.name as string)

export const isHotReloaded = (vm: Vue3Vm): boolean => '__hmrId' in vm.$.type

export const authorOf = (vm: Vue3Vm): Vm | undefined => vm.$.vnode.ctx?.proxy ?? undefined

export const appOf = (vm: Vue3Vm): object => vm.$.appContext

/** An app's root has its vnode from `createApp`, and the app is that of whoever installed the plugin. */
export const creatorOf = ({ $: instance }: Vue3Vm): Origin | undefined =>
  (instance.appContext as { app?: { _component: object } }).app?._component === instance.type
    ? APP
    : undefined
