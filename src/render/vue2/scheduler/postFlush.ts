import { memoize } from '../../../internals/utils'
import { toArray } from '../shared/values'
import { Job, queuePostJob } from './queue'

const jobFor = /* @__PURE__ */ memoize((callback: () => void) => new Job(callback))

/** Runs each callback once after the next patch, however often it is queued. */
export function queuePostFlushCb(callbacks: (() => void) | (() => void)[]): void {
  for (const callback of toArray(callbacks)) queuePostJob(jobFor(callback))
}
