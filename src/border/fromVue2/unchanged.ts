// Spares a component of Vue 2 an update in which only its listeners are new. See ../tree/sameContent.ts.
import type { Vue2Instance, Vue2VNode } from '../../hosts'
import { isFunction, toArray, type Data, type Handler } from '../../internals/utils'
import { haveSameValues, isSameContent, isSameData } from '../tree/sameContent'

interface HolderVm extends Vue2Instance {
  /** After an event, a render also undoes what the user has entered and the parent has refused. */
  _hasEmitted?: boolean
}

function noteEvents(holder: HolderVm, listeners: Data = {}): void {
  const note = (): unknown => (holder._hasEmitted = true)
  for (const event in listeners) {
    const listener = listeners[event] as Handler | Handler[]
    listeners[event] = isFunction(listener)
      ? (...args: unknown[]) => (note(), listener(...args))
      : [note, ...toArray(listener)]
  }
}

function haveSameEvents(old: Data = {}, next: Data = {}): boolean {
  for (const event in next) if (!(event in old)) return false
  for (const event in old) if (!(event in next)) return false
  return true
}

/** The hooks are Vue 2's own, and it has put the model among the props and the listeners. */
const NOT_COMPARED = ['hook', 'model']

function isUnchanged(old: Vue2VNode, next: Vue2VNode): boolean {
  const [was, is] = [old.componentOptions, next.componentOptions]
  return (
    !!was &&
    !!is &&
    old.tag === next.tag &&
    haveSameValues(was.propsData, is.propsData) &&
    isSameContent(was.children, is.children) &&
    isSameData(old.data as Data, next.data as Data, NOT_COMPARED) &&
    haveSameEvents(was.listeners, is.listeners)
  )
}

/** Returns `next`, or else the vnode that `holder` shows, which then has the listeners of `next`. */
export function keepIfUnchanged(holder: HolderVm, next: Vue2VNode): Vue2VNode {
  const { _vnode: old, _hasEmitted } = holder
  const { listeners } = next.componentOptions ?? {}
  noteEvents(holder, listeners)
  if (_hasEmitted) holder._hasEmitted = false
  if (!old || _hasEmitted || !isUnchanged(old, next)) return next
  // Vue 2's `updateListeners` has replaced each listener by an invoker, and does the same to that.
  const invokers = old.componentOptions!.listeners as Record<string, { fns: unknown }>
  for (const event in listeners) invokers[event].fns = listeners[event]
  return old
}
