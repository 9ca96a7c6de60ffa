// Vue 3's two queues: renders, parents first and each behind its own watchers, and then all that needs the DOM.
import type { Instance } from '../component/instance'
import { ErrorCodes, handleError } from '../errors/handle'
import { requestFlush } from './flush'

const MAX_RUNS = 100

/** Differs for each flush, so that a job can count its runs in one. */
let flushNumber = 0

export class Job {
  isQueued = false
  private runs = 0
  private lastFlush = 0

  constructor(
    private readonly task: () => void,
    /** Jobs run in the order of these, and then in that of their queueing. */
    readonly rank = Infinity,
    readonly instance: Instance | null = null,
  ) {}

  /** A component is made after its parent, and so has the higher `uid`. */
  static renderOf(instance: Instance, task: () => void): Job {
    return new Job(task, instance.uid, instance)
  }

  static beforeRenderOf(instance: Instance | null, task: () => void): Job {
    return new Job(task, instance ? instance.uid - 0.5 : -1.5, instance)
  }

  get isBeforeRender(): boolean {
    return Math.abs(this.rank % 1) === 0.5
  }

  run(): void {
    this.isQueued = false
    if (this.lastFlush !== flushNumber) this.runs = 0
    this.lastFlush = flushNumber
    if (this.runs++ <= MAX_RUNS) return this.task()
    const message = 'Maximum recursive updates exceeded. An effect keeps changing what it depends on.'
    handleError(new Error(message), this.instance, ErrorCodes.APP_ERROR_HANDLER)
  }

  /** For a job in the host's queue, which an error would leave stuck for good. */
  runSafely(): void {
    try {
      this.run()
    } catch (error) {
      console.error(error)
    }
  }
}

const jobs: Job[] = []
/** The jobs before this index have run. */
let nextIndex = 0
let postJobs: Job[] = []
let runningPostJobs: Job[] | undefined

/** The index of the first waiting job whose rank is above `rank`. */
function indexAbove(rank: number): number {
  let [low, high] = [nextIndex, jobs.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (jobs[middle].rank <= rank) low = middle + 1
    else high = middle
  }
  return low
}

export function queueJob(job: Job): void {
  if (job.isQueued) return
  job.isQueued = true
  jobs.splice(indexAbove(job.rank), 0, job)
  requestFlush()
}

export function queuePostJob(job: Job): void {
  if (job.isQueued) return
  job.isQueued = true
  postJobs.push(job)
  requestFlush()
}

/** Runs `task` once the DOM has been patched. */
export const afterPatch = (task: () => void, rank?: number): void => queuePostJob(new Job(task, rank))

/** Runs the waiting watchers of `instance`, or of everybody. */
export function flushWatchers(instance?: Instance): void {
  for (let index = instance ? indexAbove(instance.uid - 1) : nextIndex; index < jobs.length;) {
    const job = jobs[index]
    if (instance && job.rank >= instance.uid) return
    if (job.isBeforeRender) jobs.splice(index, 1)[0].run()
    else index++
  }
}

/** One job that throws stops no other. The first error is thrown at the end. */
function runAll(takeNext: () => Job | undefined): void {
  const errors: unknown[] = []
  for (let job = takeNext(); job; job = takeNext()) {
    try {
      job.run()
    } catch (error) {
      errors.push(error)
    }
  }
  for (const error of errors.slice(1)) console.error(error)
  if (errors.length) throw errors[0]
}

const byRank = (a: Job, b: Job): number => (a.rank === b.rank ? 0 : a.rank - b.rank)

export function runPostJobs(due: Job[]): void {
  let index = 0
  due.sort(byRank)
  runAll(() => due[index++])
}

export function flushPostJobs(): void {
  const due = postJobs.sort(byRank)
  postJobs = []
  // A hook may render an app of its own. That app's hooks wait for those that were already due.
  if (runningPostJobs) return void runningPostJobs.push(...due)
  runningPostJobs = due
  try {
    runPostJobs(due)
  } finally {
    runningPostJobs = undefined
  }
}

/** Runs `patch`, and returns its post jobs in place of queueing them. */
export function holdPostJobs(patch: () => void): Job[] {
  const outer = postJobs
  postJobs = []
  try {
    patch()
    return postJobs
  } finally {
    postJobs = outer
  }
}

/** Runs both queues once, and leaves what the post jobs queue for the next round. */
export function flushJobs(): void {
  try {
    runAll(() => (nextIndex < jobs.length ? jobs[nextIndex++] : undefined))
  } finally {
    jobs.length = nextIndex = 0
    flushPostJobs()
  }
}

export const hasJobs = (): boolean => jobs.length + postJobs.length > 0

export function startCountingRuns(): void {
  flushNumber++
}
