// Vue 3 queues `mounted`, `unmounted` and template refs to run after its flush. For a tree that the host
// mounts or removes, they must run when the host has put the nodes in or taken them out.
import { pendingPostFlushCbs } from '@vue/runtime-core'
import { attempt, unique } from '../../../internals/utils'
import type { Job } from '../guestTypes'

// Vue's `SchedulerJobFlags`
const QUEUED = 1
const DISPOSED = 8

/** Runs `patch`, and takes the jobs that it has queued out of Vue's queue. */
export function takePostJobs(patch: () => void): Job[] {
  const earlier = pendingPostFlushCbs.length ? pendingPostFlushCbs.splice(0) : undefined
  try {
    patch()
    return pendingPostFlushCbs.splice(0)
  } finally {
    earlier?.forEach((job) => pendingPostFlushCbs.push(job))
  }
}

const orderOf = (job: Job): number => job.id ?? Number.MAX_SAFE_INTEGER

/** Runs each job once, in the order of Vue's `flushPostFlushCbs`. One that throws stops no other. */
export function runPostJobs(jobs: Job[]): void {
  for (const job of jobs.length > 1 ? unique(jobs).sort((a, b) => orderOf(a) - orderOf(b)) : jobs) {
    const flags = job.flags ?? 0
    job.flags = flags & ~QUEUED
    if (!(flags & DISPOSED)) attempt(job, console.error)
  }
}
