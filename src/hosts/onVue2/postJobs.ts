// Vue 3 queues `mounted`, `unmounted` and template refs to run after its flush. For a tree that the host
// mounts or removes, they must run when the host has put the nodes in or taken them out.
import { flushPreFlushCbs, pendingPostFlushCbs } from '@vue/runtime-core'
import type { Host } from '../host'
import { runPostJobs } from '../postJobs'
import type { Job } from '../vue3Types'

/** Runs `patch`, and takes the jobs that it has queued out of Vue's queue. */
function takePostJobs(patch: () => void): Job[] {
  const earlier = pendingPostFlushCbs.length ? pendingPostFlushCbs.splice(0) : undefined
  try {
    patch()
    return pendingPostFlushCbs.splice(0)
  } finally {
    earlier?.forEach((job) => pendingPostFlushCbs.push(job))
  }
}

export const holdMountJobs: Host['holdMountJobs'] = (_vm, mount) => {
  let firstUid: number | undefined
  const jobs = takePostJobs(() => void (firstUid = mount()))
  return () => {
    // As in Vue's `render`, the watchers that a `setup` has triggered come first.
    flushPreFlushCbs(undefined, firstUid ?? Infinity)
    runPostJobs(jobs.splice(0))
  }
}

export const afterMountJobs: Host['afterMountJobs'] = (_vm, task) => task()

export const holdUnmountJobs: Host['holdUnmountJobs'] = (suspense, unmount) =>
  takePostJobs(() => unmount(suspense))
