import * as vue from 'vue-demi'
import { MOUNTED, type Phase } from '../phases'
import type { Hook, NativeRegister, Vm, Vue3Internal } from '../internals/types'

/**
 * Vue reads these lists before it runs the matching `before…` hooks. Unless
 * they exist by then, what one of those hooks registers is lost.
 */
export const reserveLists = (instance: Vue3Internal): void => {
  instance.m ||= []
  instance.u ||= []
  instance.um ||= []
}

/** Returns the entry that Vue made for `hook`. On the server it makes none for most phases. */
export const addHook = ({ $: instance }: Vm, phase: Phase, hook: Hook, register: NativeRegister): Hook => {
  // Mounting is under way, and Vue found no list when it began. It will not look again.
  const stranded = instance.effect && !instance.isMounted && !instance.m
  reserveLists(instance)
  const hooks = (instance[phase.code as 'm'] ||= [])
  const index = hooks.length - (hooks.tail || 0)
  register(hook as never, instance as never)
  if (process.env.NODE_ENV !== 'production') connectDebugHooks(instance)
  if (stranded) {
    instance.m = null
    if (phase === MOUNTED) vue.watchPostEffect(() => (hooks[0] as () => void)())
  }
  return hooks[index] || hook
}

/** Vue connects these two to the render effect only if they are there when it is made. */
function connectDebugHooks({ effect, rtc, rtg }: Vue3Internal): void {
  if (effect && rtc) effect.onTrack ||= (event) => rtc.forEach((hook) => hook(event))
  if (effect && rtg) effect.onTrigger ||= (event) => rtg.forEach((hook) => hook(event))
}
