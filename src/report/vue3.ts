import { UNMOUNTED, type Phase } from '../phases'
import { toArray } from '../internals/utils'
import { eventPhase } from '../events/names'
import { hide } from '../internals/hidden'
import { hooksOf, mergedOptions } from '../internals/instance'
import type { App, EventObserver, Hook, Parts, Vm } from '../internals/types'
import { phasesOf } from '../events/vue3'

const BUILT_INS = ['KeepAlive', 'BaseTransition', 'TransitionGroup', 'AsyncComponentWrapper']
const NATIVE_LISTENER = /^onVnode(Before(Mount|Update|Unmount)|Mounted|Updated|Unmounted)$/

export function observeApp(app: App, observe: EventObserver): void {
  const { globalProperties } = app.config
  for (const name of ['$on', '$once']) {
    const method = globalProperties[name] as Hook | undefined
    // One that the app brought is left alone.
    if (!method?.hidden) continue
    globalProperties[name] = function (this: Vm, events: string | string[], callback: Hook) {
      for (const phase of phasesOf(events)) observe(this, phase)
      return method.call(this, events, callback)
    }
  }

  const beforeCreate = hide(function () {
    for (const key in this.$.vnode.props) {
      const phase = !NATIVE_LISTENER.test(key) && eventPhase(/^on(?:Hook:|Vnode)(.+?)(Once)?$/.exec(key)?.[1])
      if (phase) observe(this, phase)
    }
  })
  app.mixin({ beforeCreate })
}

export const partsOf = ({ $: { type, appContext } }: Vm): Parts => ({
  definitions: [type],
  globals: appContext.mixins,
  isBuiltIn: BUILT_INS.includes(type.name as string),
})

/** Call at the end of `created`, when the lists hold no Options hook yet. */
export function compositionHookCount(vm: Vm, phase: Phase): number {
  let count = (hooksOf(vm, phase) || []).filter((hook) => !hook.hidden).length
  if (phase === UNMOUNTED) {
    // Vue adds one of its own for each hook that it copies to a kept-alive ancestor.
    const copied = (vm.$.a?.length || 0) + (vm.$.da?.length || 0)
    for (let ancestor = vm.$.parent; ancestor; ancestor = ancestor.parent) {
      if (ancestor.parent?.type.__isKeepAlive) count -= copied
    }
  }
  return count
}

/** Vue reads `created` from options that all instances share, so `hook` is added once. */
export function afterCreated(vm: Vm, hook: Hook): void {
  const merged = mergedOptions(vm)
  merged.created = [...new Set([...toArray(merged.created), hook])]
}
