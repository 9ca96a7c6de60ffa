// Vue 3's flush runs as the last job of the host's queue. So a host component that removes a guest has done
// so before the guest would render, and either side's `nextTick` waits for both.
import * as vue from 'vue-demi'
import type { Job, Vue3Instance } from '../../vue3Types'
import { hostVue, nextHostJobId, queueInHost, type HostJob } from '../hostVue'
import { EffectScope } from '../reactivity/scope'
import { untracked } from '../reactivity/source'
import { noteWatcher } from './dueWatchers'

const BEHIND_ALL_WATCHERS = 2 ** 40

let pendingFlush: (() => void) | undefined
let hostJob: HostJob | undefined

function runPendingFlush(): void {
  const flush = pendingFlush
  pendingFlush = undefined
  flush?.()
}

/** An error that nobody handled rejects the result, as on Vue 3. It must not reach the host's queue. */
function flushAfterHost(flushJobs: () => void): Promise<void> {
  return new Promise((resolve, reject) => {
    pendingFlush = () => {
      try {
        resolve(untracked(flushJobs))
      } catch (error) {
        reject(error)
      }
    }
    hostJob ??= { id: BEHIND_ALL_WATCHERS + nextHostJobId(), post: true, run: runPendingFlush }
    if (hostVue().config.async) queueInHost(hostJob)
    // The host's `flushSchedulerQueue` drops the rest of its queue when it finds an endless loop.
    vue.nextTick(runPendingFlush)
  })
}

/** Vue's `queueFlush` asks for a flush by calling `resolvedPromise.then(flushJobs)`. */
export function wrapResolvedPromise(resolved: Promise<void>, flushJobs: () => void): Promise<void> {
  const then = (...callbacks: [() => void]): Promise<void> =>
    callbacks[0] === flushJobs ? flushAfterHost(flushJobs) : resolved.then(...callbacks)
  return Object.assign(Promise.resolve(), { then })
}

/** For each guest that must render ahead of that flush, where it asks for its turn. See ../queue.ts. */
export const earlyTurns = /* @__PURE__ */ new WeakMap<Vue3Instance, { add(instance: Vue3Instance): void }>()

type QueueJob = (job: Job) => void

/** A composable of this copy may watch in a component of another. Only that one's queue runs it ahead of the render. */
export function wrapQueueJob(queueJob: QueueJob): QueueJob {
  function queue(job: Job): void {
    const { queueJob: ofOwner = queue } = (job.i?.scope ?? {}) as { queueJob?: QueueJob }
    if (ofOwner !== queue) return ofOwner(job)
    queueJob(job)
    noteWatcher(job)
    if (job.i) earlyTurns.get(job.i)?.add(job.i)
  }
  Object.defineProperty(EffectScope.prototype, 'queueJob', { value: queue })
  return queue
}
