// Lets the listeners of `$on` hear what the component emits.
import type { Instance } from '../../../internals/vue3'
import { keyOf, notify } from './listeners'

type Emit = (event: string, ...args: unknown[]) => void

interface Emitting extends Instance {
  /** Vue's `$emit` returns this function. */
  emit: Emit
  /**
   * The context of `setup`. In production it holds a copy of `emit`. In development it is frozen, and reads `emit` at
   * each call.
   */
  setupContext: { emit: Emit } | null
}

const plainEmits = /* @__PURE__ */ new WeakMap<Instance, Emit>()

/** Vue's own `emit`, which reaches the parent's listeners and no others. */
export const plainEmitOf = (instance: Instance): Emit =>
  plainEmits.get(instance) ?? (instance as Emitting).emit

export function hearEmit(instance: Instance): void {
  if (plainEmits.has(instance)) return
  const emitting = instance as Emitting
  const { emit, setupContext } = emitting
  plainEmits.set(instance, emit)

  emitting.emit = (event, ...args) => {
    emit(event, ...args)
    if (!instance.isUnmounted) notify(instance, keyOf(event), args, ({ tellsParent }) => !tellsParent)
  }
  if (setupContext) Reflect.set(setupContext, 'emit', emitting.emit)
}
