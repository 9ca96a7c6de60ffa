import { ACTIVATED, CREATED, type Phase } from '../../phases'
import { check, checkCallback } from '../../internals/arguments'
import { remove, toArray } from '../../internals/utils'
import { eventPhase } from '../names'
import { hide } from '../../internals/hidden'
import type { App, Hook, Options, Vm, Vue3Internal } from '../../internals/types'
import { emit, listenersOf } from './phases'

export const phasesOf = (events: string | string[]): Phase[] =>
  toArray(events).map((event) => {
    const phase = eventPhase(/^hook:(.*)/.exec(event)?.[1])
    check(phase, 'event')
    return phase as Phase
  })

const subscribe = (once?: boolean) =>
  hide(function (events: string | string[], callback: Hook): Vm {
    checkCallback(callback)
    for (const phase of phasesOf(events)) listenersOf(this, phase).push([callback, once])
    return this
  })

/** Gives every component `$on`, `$once` and `$off`, for hook events alone. */
export const installHookEvents = ({ config: { globalProperties } }: App): void => {
  if (globalProperties.$on) return
  globalProperties.$on = subscribe()
  globalProperties.$once ||= subscribe(true)
  globalProperties.$off ||= function (this: Vm, events?: string | string[], callback?: Hook): Vm {
    for (const phase of events ? phasesOf(events) : this.$._lockstepEvents?.keys() || []) {
      const listeners = listenersOf(this, phase)
      // As on Vue 2: one registration of the callback, or else every listener.
      if (callback)
        remove(
          listeners,
          listeners.find(([other]) => other === callback),
        )
      else listeners.length = 0
    }
    return this
  }
}

/** Call once for each definition, in `beforeCreate`. */
export const prepareHookEvents = (merged: Options): void => {
  merged.created = [
    ...toArray(merged.created),
    hide(function () {
      emit(this, CREATED)
    }),
  ]
}

/** Call in `beforeCreate`. Connects what the parent's template listens for. */
export const connectHookEvents = (instance: Vue3Internal): void => {
  const attrs = instance.attrs
  const vm = instance.proxy
  let parent = instance.parent
  // A functional component has no proxy, and no events.
  while (parent && !parent.proxy) parent = parent.parent

  // Vue queues the first `activated` before `mounted` runs, and a listener may be added there.
  if (parent?.type.__isKeepAlive || parent?._lockstepEvents?.has(ACTIVATED)) listenersOf(vm, ACTIVATED)

  // The `@vue:` events that Vue 3 fires itself never get into `attrs`.
  for (const key in attrs) {
    const [, prefix, name] = /^on(Hook:|Vnode)(.+?)(Once)?$/.exec(key) || []
    const phase = eventPhase(name)
    if (phase) {
      const event = prefix!.toLowerCase() + name
      // A declared event does not fall through to the root, where a component would fire it again.
      delete attrs[key]
      const declared = instance.emitsOptions
      instance.emitsOptions = { ...declared, [event]: null }
      if (process.env.NODE_ENV !== 'production' && (!declared || '' in declared)) allowAnyEvent(instance)

      // @vue/compat, which has `$children`, fires `hook:` events itself. A template
      // that listens in both spellings already handles both majors.
      const isTwin = (other: string): boolean => eventPhase(other.split('onVnode')[1]) === phase
      if (prefix === 'Vnode' || !('$children' in vm || Object.keys(instance.vnode.props!).some(isTwin))) {
        listenersOf(vm, phase).push([() => vm.$emit(event)])
      }
    }
  }
}

/** A component that declares no events may emit any. Vue warns of those that are not `in` here. */
function allowAnyEvent(instance: Vue3Internal): void {
  instance.emitsOptions = new Proxy(instance.emitsOptions!, { has: () => true })
}
