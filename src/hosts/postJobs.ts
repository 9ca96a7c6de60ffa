import { attempt, unique } from '../internals/utils'
import type { Job } from './vue3Types'

// Vue's `SchedulerJobFlags`
const QUEUED = 1
const DISPOSED = 8

const orderOf = (job: Job): number => job.id ?? Number.MAX_SAFE_INTEGER

/** Runs jobs that were kept from Vue 3's queue: each once, in the order of its `flushPostFlushCbs`. One that throws stops no other. */
export function runPostJobs(jobs: Job[]): void {
  for (const job of jobs.length > 1 ? unique(jobs).sort((a, b) => orderOf(a) - orderOf(b)) : jobs) {
    const flags = job.flags ?? 0
    job.flags = flags & ~QUEUED
    if (!(flags & DISPOSED)) attempt(job, console.error)
  }
}
