// On Vue 3, a listener for an event that is not in `emits` is also put on the component's root element.
import { declaredEvents } from '../../../internals/definition'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { describeInstance } from '../../describe'
import { attempt } from '../../guard'
import { note } from '../../note'

export function watchEmits({ prototype }: Vue2App): void {
  const { $emit } = prototype
  prototype.$emit = function (event, ...args) {
    attempt(() => {
      if (!willFireTwice(this, event)) return
      const fix = `Add '${event}' to emits. Otherwise Vue 3 also calls the parent's listener for the native ${event}.`
      note(this, { kind: 'undeclared-emit', phase: event, fix, blocks: true })
    })
    return $emit.call(this, event, ...args)
  }
}

function willFireTwice(vm: Vue2Vm, event: string): boolean {
  const root = vm.$el
  if (!root?.matches || !(`on${event}` in root) || vm.$options.inheritAttrs === false) return false
  const isDeclared = describeInstance(vm).parts.some(({ options }) => declaredEvents(options).includes(event))
  return !isDeclared && isListenedFor(vm, event) && reachesRoot(event, root)
}

/** `v-model` listens for `input` on Vue 2, but not on Vue 3. */
function isListenedFor(vm: Vue2Vm, event: string): boolean {
  const listeners = Object(vm.$options._parentListeners)
  const listener: { fns?: unknown } | undefined = listeners[event] ?? listeners[`~${event}`]
  const model = (vm.$vnode?.data as { model?: { callback: unknown } } | undefined)?.model
  return !!listener && (!model || listener.fns !== model.callback)
}

/** Names such as `close` and `select` are native too, but most elements never get those events. */
function reachesRoot(name: string, root: Element): boolean {
  const { event } = window
  if (event?.type === name && root.contains(event.target as Node)) {
    return event.target === root || event.currentTarget === root || (event.bubbles && !event.cancelBubble)
  }
  if (name === 'input' || name === 'change') return root.matches(CONTROLS) || !!root.querySelector(CONTROLS)
  return /^(click|dblclick|contextmenu|wheel|(mouse|pointer|touch|key)\w+)$/.test(name)
}

const CONTROLS = 'input, select, textarea'
