import { isDev } from '../../../internals/dev'
import { remove } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import { reserveLists, type Instance, type NativeRegister, type Vue3Vm } from '../../../internals/vue3'
import { isKeepAlivePhase, MOUNTED, type Phase } from '../../../internals/phases'
import type { NativeHook } from '../nativeHook'
import { rescueMountedHook, rescueMountedList } from './mounted'

interface RenderEffect {
  onTrack?: Hook
  onTrigger?: Hook
}

/** For a hook that Vue copied to kept-alive ancestors, the `unmounted` hooks that it added to take the copies out. */
const removersOf = /* @__PURE__ */ new WeakMap<Hook, Hook[]>()

/** On the server Vue makes no entry for most phases, and `hook` stands for it. */
export function addHook({ $: instance }: Vue3Vm, phase: Phase, hook: Hook, native: NativeHook): Hook {
  rescueMountedList(instance)
  reserveLists(instance)
  const hooks = (instance[phase.code] ||= [])
  const index = hooks.length
  const unmountedCount = instance.um!.length
  ;(native as unknown as NativeRegister)(hook, instance)
  if (isDev) connectDebugHooks(instance)
  const entry = hooks[index] ?? hook
  if (phase === MOUNTED) rescueMountedHook(instance, entry)
  if (isKeepAlivePhase(phase)) removersOf.set(entry, instance.um!.slice(unmountedCount))
  return entry
}

export function removeHook({ $: instance }: Vue3Vm, phase: Phase, entry: Hook): void {
  remove(instance[phase.code], entry)
  for (const removeCopy of removersOf.get(entry) ?? []) {
    removeCopy()
    remove(instance.um, removeCopy)
  }
}

/** Vue connects these two to the render effect only if they are there when it is made. */
function connectDebugHooks(instance: Instance): void {
  const { rtc, rtg } = instance
  const effect = instance.effect as RenderEffect | null
  if (effect && rtc) effect.onTrack ||= (event) => rtc.forEach((hook) => hook(event))
  if (effect && rtg) effect.onTrigger ||= (event) => rtg.forEach((hook) => hook(event))
}
