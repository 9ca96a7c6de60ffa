// `@hook:mounted` and `@vue:created` in a parent's template, which Vue 3 passes on as attributes.
import { isDev } from '../../../internals/dev'
import { isCompat, type Instance, type VNode } from '../../../internals/vue3'
import { parseListener, type TemplateListener } from '../names'
import { plainEmitOf } from './emit'
import { isAsyncWrapper, isOutlet, showsVue2Component } from './outlets'
import { listenForPhase } from './phases'

interface Emitting extends Instance {
  attrs: Record<string, unknown>
  /** The declared events, or `null` if the component declares none. */
  emitsOptions: Record<string, unknown> | null
}

export function connectTemplate(instance: Instance): void {
  const { attrs } = instance as Emitting
  let passesOn: boolean | undefined
  // The `@vue:` events that Vue 3 fires itself never get into `attrs`.
  for (const key in attrs) {
    const listener = parseListener(key)
    if (!listener || isAsyncWrapper(instance)) continue
    if (listener.prefix === 'hook:' && showsVue2Component(instance)) continue

    passesOn ??= isOutlet(instance)
    if (!passesOn) {
      // A declared event does not fall through to the root, where a component would fire it again.
      delete attrs[key]
      declareEvent(instance as Emitting, listener.event)
    }
    const callback = (): void => {
      // A component that renders an element of its own is not an outlet, as outlets.ts defines it.
      if (!passesOn || typeof instance.subTree?.type === 'string') plainEmitOf(instance)(listener.event)
    }
    if (!firesAnyway(instance, key, listener))
      listenForPhase(instance, listener.phase, { callback, tellsParent: true })
  }
}

/** @vue/compat fires `hook:` events itself. A template that listens in both spellings already handles both majors. */
function firesAnyway(instance: Instance, key: string, { prefix, phase }: TemplateListener): boolean {
  if (prefix === 'vue:') return false
  const listeners = Object.keys(writtenOn(instance.vnode, key).props ?? {}).map(parseListener)
  return (
    isCompat(instance.proxy) || listeners.some((other) => other?.prefix === 'vue:' && other.phase === phase)
  )
}

/**
 * Finds the vnode on which a template wrote the listener `key`. A component that passed it on may have added its own
 * listeners.
 */
function writtenOn(vnode: VNode, key: string): VNode {
  const outer = vnode.ctx?.vnode
  return outer && outer.props?.[key] === vnode.props?.[key] ? writtenOn(outer, key) : vnode
}

/** The declarations that stand for a component that declares no events, and so may emit any. */
const openEnded = /* @__PURE__ */ new WeakSet<object>()

function declareEvent(instance: Emitting, event: string): void {
  const declared = instance.emitsOptions
  instance.emitsOptions = { ...declared, [event]: null }
  if (isDev && (!declared || openEnded.has(declared))) {
    // Vue's `emit` warns of an event that is not `in` this object.
    instance.emitsOptions = new Proxy(instance.emitsOptions, { has: () => true })
    openEnded.add(instance.emitsOptions)
  }
}
