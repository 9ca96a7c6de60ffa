import { isVnodeEvent, parseListener, phaseOfEvent } from '../events'
import { hooksIn } from '../internals/definition'
import { hide } from '../internals/hidden'
import { toArray, unique } from '../internals/utils'
import type { Hook } from '../internals/vm'
import { keptAliveAncestors, mergedOptions, type Vue3App, type Vue3Vm } from '../internals/vue3'
import { UNMOUNTED, type Phase } from '../phases'
import type { EventObserver } from './inspect'

const BUILT_INS = ['KeepAlive', 'BaseTransition', 'TransitionGroup', 'AsyncComponentWrapper']

export function observeHookEvents(app: Vue3App, observe: EventObserver): void {
  const { globalProperties } = app.config
  for (const name of ['$on', '$once']) {
    const method = globalProperties[name] as Hook | undefined
    // One that the app brought is left alone.
    if (!method?.hidden) continue
    globalProperties[name] = function (this: Vue3Vm, events: string | string[], callback: Hook) {
      for (const event of toArray(events)) {
        const phase = phaseOfEvent(event)
        if (phase) observe(this, phase)
      }
      return method.call(this, events, callback)
    }
  }

  const beforeCreate = hide(function (this: Vue3Vm) {
    for (const key in this.$.vnode.props) {
      const listener = parseListener(key)
      const isVuesOwn = listener?.prefix === 'vue:' && isVnodeEvent(key.replace('onVnode', ''))
      if (listener && !isVuesOwn) observe(this, listener.phase)
    }
  })
  app.mixin({ beforeCreate })
}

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
