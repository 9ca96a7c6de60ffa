// Vue 3's two queues. The first holds renders, parents first, each behind its component's watchers. The second
// holds what needs the finished DOM, such as `mounted`, in the order in which it became due.
// Each is run by a job that sorts late in Vue's own queue, so `nextTick` waits for both.
import * as vue from 'vue-demi'
import { isDev } from '../../internals/dev'
import { attempt, memoize, noop } from '../../internals/utils'
import type { Job, Watcher } from './types'

type Task = () => void

/** The flush of `vue-lockstep/vue` sorts between these two. */
const RENDERS_ID = 2 ** 39
const POST_TASKS_ID = 2 ** 41
const MAX_RUNS = 100

/** Vue does not export `Watcher`. A computed ref has one, with an id that no other has. */
export const borrowWatcher = (): Watcher =>
  (vue.effectScope(true).run(() => vue.computed(noop)) as unknown as { effect: Watcher }).effect

/** Vue does not export `queueWatcher`. But a watcher's `update` passes any object with an `id` and a `run` to it. */
function createRequest(id: number, run: Task): Task {
  const effect = borrowWatcher()
  const job = { id: id + effect.id, post: id === POST_TASKS_ID, run }
  return () => effect.update.call(job)
}

const runCounts = /* @__PURE__ */ new Map<object, number>()

/** Call only behind `isDev`. As in both Vues, only a development build stops an endless loop of updates. */
function isLooping(subject: object): boolean {
  if (!runCounts.size) vue.nextTick(() => runCounts.clear())
  const count = (runCounts.get(subject) ?? 0) + 1
  runCounts.set(subject, count)
  if (count === MAX_RUNS + 1)
    console.error(
      '[Vue warn]: You may have an infinite update loop in a watcher, a render or an updated hook.',
    )
  return count > MAX_RUNS
}

const jobs: Job[] = []
/** The jobs before this index have had their turn. */
let nextIndex = 0
let isRunningJobs = false
let requestJobs: Task | undefined

const rankOf = ({ uid, isRender }: Job): number => (isRender ? uid : uid - 0.5)

/** The index of the first waiting job whose rank is above `rank`. */
function indexAbove(rank: number): number {
  let [low, high] = [nextIndex, jobs.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (rankOf(jobs[middle]) <= rank) low = middle + 1
    else high = middle
  }
  return low
}

export function queueJob(job: Job): void {
  if (job.isDue) return
  job.isDue = true
  jobs.splice(indexAbove(rankOf(job)), 0, job)
  if (!isRunningJobs) (requestJobs ??= createRequest(RENDERS_ID, runJobs))()
}

/** Queues `task` between the renders of two components. `runWatchers` must pass over it, as it does over a render. */
export const queueAtRank = (rank: number, task: Task): void =>
  queueJob({ uid: rank, isRender: true, isDue: false, run: task })

function runIfDue(job: Job): void {
  if (!job.isDue) return
  // A render stays due through `beforeUpdate`, so that a change in that hook does not queue it again.
  if (!job.isRender) job.isDue = false
  if (isDev && isLooping(job)) job.isDue = false
  else attempt(job.run, console.error)
}

function runJobs(): void {
  isRunningJobs = true
  while (nextIndex < jobs.length) runIfDue(jobs[nextIndex++])
  jobs.length = nextIndex = 0
  isRunningJobs = false
}

/** The index of the first waiting watcher of a component whose `_uid` is between the two, or -1. */
function indexOfWatcher(firstUid: number, lastUid: number): number {
  for (let index = indexAbove(firstUid - 1); jobs[index]?.uid <= lastUid; index++) {
    if (!jobs[index].isRender) return index
  }
  return -1
}

export const hasDueWatchers = (uid: number): boolean => indexOfWatcher(uid, uid) !== -1

/** Runs those watchers now, and any that they trigger in the same components. */
export function runWatchers(firstUid: number, lastUid: number): void {
  for (let index; (index = indexOfWatcher(firstUid, lastUid)) !== -1;) runIfDue(jobs.splice(index, 1)[0])
}

interface PostTasks {
  /** Template refs are set ahead of all else. */
  refs: Task[]
  others: Task[]
}

let postTasks: PostTasks = { refs: [], others: [] }
let requestPostTasks: Task | undefined
/** For a task that must not wait twice for one subject, the subjects for which it is waiting. */
const waitingFor = /* @__PURE__ */ memoize((): Set<object> => new Set())

/** What the tasks change is rendered in the same flush, and may fill the queue again. */
function runPostTasks({ refs, others }: PostTasks): void {
  for (const task of [...refs.splice(0), ...others.splice(0)]) attempt(task, console.error)
}

export function queue(task: Task, list: keyof PostTasks = 'others'): void {
  postTasks[list].push(task)
  ;(requestPostTasks ??= createRequest(POST_TASKS_ID, () => runPostTasks(postTasks)))()
}

/** Queues `task` unless it is waiting for `subject` already. */
export function queueOnce<Subject extends object>(subject: Subject, task: (subject: Subject) => void): void {
  const waiting = waitingFor(task)
  if (waiting.has(subject)) return
  waiting.add(subject)
  queue(() => {
    waiting.delete(subject)
    if (!isDev || !isLooping(subject)) task(subject)
  })
}

/** Runs `work`, and then at once the tasks that it has queued. */
export function runNow<T>(work: () => T): T {
  const outer = postTasks
  const own = (postTasks = { refs: [], others: [] })
  try {
    return work()
  } finally {
    postTasks = outer
    runPostTasks(own)
  }
}
