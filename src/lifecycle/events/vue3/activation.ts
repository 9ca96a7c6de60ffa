// Vue 3 queues the first `activated` hooks of a kept-alive tree before any `mounted` hook has run. A listener that is
// added in `mounted` would miss them, though it is called on Vue 2. So the root of the tree fires the event for such
// listeners.
import { hide } from '../../../internals/hidden'
import { isKeptAlive, type Instance } from '../../../internals/vue3'
import { isAsyncWrapper } from './outlets'

/** For each kept-alive root that has not been activated yet, the functions that it must call then. */
const latecomers = /* @__PURE__ */ new WeakMap<Instance, Map<Instance, () => void>>()

/** An async component takes the place of its wrapper. */
const isRoot = (instance: Instance): boolean =>
  isKeptAlive(instance) ||
  (!!instance.parent && isAsyncWrapper(instance.parent) && isKeptAlive(instance.parent))

/** Call in `beforeCreate`. */
export function prepareFirstActivation(instance: Instance): void {
  if (!isRoot(instance)) return
  const waiting = new Map<Instance, () => void>()
  latecomers.set(instance, waiting)

  const fireForDescendants = hide(() => {
    for (const [listening, fire] of waiting) if (listening !== instance) fire()
  })
  const fireForRoot = hide(() => {
    const fire = waiting.get(instance)
    waiting.clear()
    latecomers.delete(instance)
    fire?.()
  })
  // By `beforeMount` the root has its own hooks, in their order. Descendants will put theirs ahead of them all.
  const surroundOwnHooks = hide(() => {
    instance.a = [fireForDescendants, ...(instance.a ?? []), fireForRoot]
  })
  instance.bm ||= []
  instance.bm.push(surroundOwnHooks)
}

/** Call when `instance` first listens for `activated`. */
export function joinFirstActivation(instance: Instance, fire: () => void): void {
  for (let root: Instance | null = instance; root; root = root.parent) {
    const waiting = latecomers.get(root)
    if (waiting) {
      // A root counts as mounted from the moment at which its hooks are queued.
      if (root.isMounted) waiting.set(instance, fire)
      return
    }
  }
}
