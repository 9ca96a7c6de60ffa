// `effect.pause()` exists only from 3.5, and holds neither a job that is already
// queued nor the parent's patch. These gates are at the points where work starts.
import type { CreateGates, Vue3Effect, Vue3VNode } from '../internals/types'

export const createGates: CreateGates = (vm, shadow, held) => {
  const instance = vm.$
  /** The vnode that the component last rendered for, if the parent has sent a newer one. */
  let rendered: Vue3VNode | undefined
  let restoreRender: () => void

  const gateRender = (effect: Vue3Effect): void => {
    const fn = effect.fn
    const wake = (): unknown => rendered || vm.$forceUpdate()
    const hold = (): void => {
      held.add(wake)
      if (instance.next) {
        // The parent's tree now holds `next`, and needs its element.
        instance.next.el = instance.vnode.el
        rendered ||= instance.vnode
        instance.vnode = instance.next
        instance.next = null
      }
    }
    restoreRender = shadow(effect, 'fn', () => (instance.isMounted ? hold : fn))
  }

  const gateWatcher = (effect: Vue3Effect): void => {
    const stop = effect.stop
    // `notify` is 3.6's scheduler.
    const wake = (): void => (effect.scheduler || effect.notify).call(effect)
    // A watcher's job first asks whether it is `dirty`; before 3.4, whether it is `active`, as `stop` does.
    const restore = shadow(effect, 'dirty' in effect ? 'dirty' : 'active', () => !held.add(wake))
    shadow(effect, 'stop', () => (restore(), stop))
  }

  const gate = (effect: unknown): unknown =>
    (effect as Vue3Effect).computed ||
    (effect === instance.effect ? gateRender : gateWatcher)(effect as Vue3Effect)

  /** Does the update that the parent's patch asked for. */
  const passProps = (then: () => void): void => {
    if (!rendered) return then()
    const next = (instance.next = instance.vnode)
    instance.vnode = rendered
    // Vue reads the slots between setting the props and running queued watchers.
    shadow(next, 'children', () => (then(), next.children))
    restoreRender()
    instance.effect!.run()

    // If the root element changed, Vue leaves it to the patching parent to follow.
    for (let child = instance; child.parent?.subTree === child.vnode; child = child.parent) {
      child.parent.vnode.el = next.el
    }
  }
  return [gate, passProps]
}
