import * as vue from 'vue-demi'
import { isDev } from '../internals/dev'
import { remove } from '../internals/utils'
import type { Hook } from '../internals/vm'
import { reserveLists, type Instance, type NativeRegister, type Vue3Vm } from '../internals/vue3'
import { MOUNTED, type Phase } from '../phases'
import type { NativeHook } from './lists'

interface RenderEffect {
  onTrack?: Hook
  onTrigger?: Hook
}

/** On the server Vue makes no entry for most phases, and `hook` stands for it. */
export function addHook({ $: instance }: Vue3Vm, phase: Phase, hook: Hook, native: NativeHook): Hook {
  // Mounting is under way, and Vue found no list when it began. It will not look again.
  const isStranded = instance.effect && !instance.isMounted && !instance.m
  reserveLists(instance)
  const hooks = (instance[phase.code] ||= [])
  const index = hooks.length
  ;(native as unknown as NativeRegister)(hook, instance)
  if (isDev) connectDebugHooks(instance)
  if (isStranded) {
    instance.m = null
    if (phase === MOUNTED) vue.watchPostEffect(() => hooks[0]())
  }
  return hooks[index] ?? hook
}

export function removeHook({ $: instance }: Vue3Vm, phase: Phase, entry: Hook): void {
  remove(instance[phase.code], entry)
}

/** Vue connects these two to the render effect only if they are there when it is made. */
function connectDebugHooks(instance: Instance): void {
  const { rtc, rtg } = instance
  const effect = instance.effect as RenderEffect | null
  if (effect && rtc) effect.onTrack ||= (event) => rtc.forEach((hook) => hook(event))
  if (effect && rtg) effect.onTrigger ||= (event) => rtg.forEach((hook) => hook(event))
}
