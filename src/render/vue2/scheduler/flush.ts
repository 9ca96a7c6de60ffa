// The queues are flushed by a job that sorts last in the host's own queue. So a host component that
// removes one of ours has done so by then, and either side's `nextTick` waits for both.
import { nextHostJobId, queueInHost, type HostJob } from '../host/vue'
import { untracked } from '../reactivity/source'
import { flushJobs, hasJobs, startCountingRuns } from './queue'

const BEHIND_ALL_WATCHERS = 2 ** 40

interface Flush {
  promise: Promise<void>
  resolve(): void
  reject(error: unknown): void
}

let pending: Flush | undefined
let hostJob: HostJob | undefined

export function requestFlush(): void {
  if (pending) return
  const flush = (pending = {} as Flush)
  flush.promise = new Promise((resolve, reject) => Object.assign(flush, { resolve, reject }))
  queueInHost((hostJob ??= { id: BEHIND_ALL_WATCHERS + nextHostJobId(), post: true, run: runFlush }))
}

/** An error that nobody handled rejects the flush's promise, as on Vue 3. It must not reach the host's queue. */
function runFlush(): void {
  const flush = pending!
  startCountingRuns()
  while (hasJobs()) {
    try {
      untracked(flushJobs)
    } catch (error) {
      flush.reject(error)
    }
  }
  pending = undefined
  flush.resolve()
}

/** Resolves, and calls `callback`, once all pending updates have reached the DOM. */
export function nextTick<This, Result = void>(
  this: This,
  callback?: (this: This) => Result,
): Promise<Result | void> {
  const flushed = pending?.promise ?? Promise.resolve()
  return callback ? flushed.then(() => callback.call(this)) : flushed
}
