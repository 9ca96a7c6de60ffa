// Vue's `flushPreFlushCbs` searches the whole queue for the watchers of each component that a parent updates. With
// thousands of rows in the queue, that takes longer than their renders. So it is called only where it may find one.
import type { Job, Vue3Instance } from '../../vue3Types'

/** Vue's `SchedulerJobFlags.PRE` */
const PRE = 2

/** The components that have had a watcher queued since their last search. */
const withWatchers = /* @__PURE__ */ new WeakSet<Vue3Instance>()

/** Call for each job that is queued. */
export function noteWatcher({ i: instance, flags = 0 }: Job): void {
  if (instance && flags & PRE) withWatchers.add(instance)
}

type FlushPreFlushCbs = (instance: Vue3Instance | undefined, minUid?: number) => void

export const wrapFlushPreFlushCbs =
  (flushPreFlushCbs: FlushPreFlushCbs): FlushPreFlushCbs =>
  (instance, minUid) => {
    if (!instance) return flushPreFlushCbs(instance, minUid)
    if (!withWatchers.has(instance)) return
    flushPreFlushCbs(instance)
    withWatchers.delete(instance)
  }
