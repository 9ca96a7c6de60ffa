import * as vue from 'vue-demi'
import type { Stop } from '../../../internals/utils'
import type { Instance, VNode } from '../../../internals/vue3'
import type { Overrides } from '../overrides'

interface Updating extends Instance {
  effect: { fn(): unknown; run(): unknown }
  /** The vnode that the parent's patch has brought, until the update takes it. */
  next: VNode | null
}

export interface HeldRender {
  /** Does the update that the parent's patch asked for, if it did. `beforeUpdate` is called just before. */
  catchUp(beforeUpdate: () => void): void
}

export function holdRender(rendering: Instance, overrides: Overrides): HeldRender {
  const instance = rendering as Updating
  const { effect } = instance
  const { fn: update } = effect
  /** The vnode that the component last rendered for, once the parent has sent a newer one. */
  let rendered: VNode | undefined

  // A held render reads only this ref. When it changes, Vue's own scheduler runs the missed render, parents first.
  const resumed = vue.shallowRef(false)
  const wake = (): void => {
    if (!rendered) resumed.value = true
  }

  function hold(): void {
    if (!instance.isMounted) return void update()
    if (!resumed.value) overrides.wakeLater(wake)
    if (instance.next) {
      // The parent's tree now holds `next`, and needs its element.
      instance.next.el = instance.vnode.el
      rendered ||= instance.vnode
      instance.vnode = instance.next
      instance.next = null
    }
  }
  const removeOverride = overrides.put(effect, 'fn', { value: hold })

  return {
    catchUp(beforeUpdate) {
      if (!rendered || !instance.scope.active) return
      const next = instance.vnode
      instance.next = next
      instance.vnode = rendered
      removeOverride()
      beforeUpdate()
      effect.run()

      // If the root element changed, Vue leaves it to the patching parent to follow.
      for (let child = rendering; child.parent?.subTree === child.vnode; child = child.parent) {
        child.parent.vnode.el = next.el
      }
    },
  }
}

/** Makes a watcher that belongs to the paused component. */
export type Watch = (getter: () => unknown, callback: () => void) => Stop

/**
 * Vue's `updateComponentPreRender` runs a component's queued watchers after it has set the new props and before the
 * render. So `then` is queued as such a watcher.
 */
export function beforeNextRender(watch: Watch, then: () => void): void {
  const isDue = vue.shallowRef(false)
  const stop = watch(
    () => isDue.value,
    () => {
      stop()
      then()
    },
  )
  isDue.value = true
}
