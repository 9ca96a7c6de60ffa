// What Vue 3 does after a flush: `mounted`, `updated`, `unmounted`, `activated`, `deactivated` and post-flush
// watchers, in the order in which they became due. A job that sorts last in Vue's own queue runs them.
import * as vue from 'vue-demi'
import { isDev } from '../../internals/dev'
import { attempt, memoize, noop } from '../../internals/utils'
import type { Watcher } from './types'

type Task = () => void

const MAX_ROUNDS = 100
const BEHIND_ALL_WATCHERS = 2 ** 41

let tasks: Task[] = []
/** For a task that must not wait twice for one subject, the subjects for which it is waiting. */
const waitingFor = /* @__PURE__ */ memoize((): Set<object> => new Set())
/** How often the queue has been run in this flush. */
let rounds = 0
let requestRound: (() => void) | undefined

/** Vue does not export its queue. But its watchers' `update` puts any object with an `id` and a `run` there. */
function createRequest(): () => void {
  const watcher = (vue.effectScope(true).run(() => vue.computed(noop)) as unknown as { effect: Watcher })
    .effect
  const job = { id: BEHIND_ALL_WATCHERS + watcher.id, post: true, run: runRound }
  return () => watcher.update.call(job)
}

function runAll(due: Task[]): void {
  for (const task of due) attempt(task, console.error)
}

/** What the hooks change is rendered in the same flush, and may fill the queue again. */
function runRound(): void {
  if (rounds++ === 0) vue.nextTick(() => (rounds = 0))
  if (isDev && rounds === MAX_ROUNDS + 1) {
    console.error(
      '[Vue warn]: You may have an infinite update loop in an updated hook or a post-flush watcher.',
    )
  }
  runAll(tasks.splice(0))
}

export function queue(task: Task): void {
  tasks.push(task)
  ;(requestRound ??= createRequest())()
}

/** Queues `task` unless it is waiting for `subject` already. These can feed a loop, and past the limit do not run. */
export function queueOnce<Subject extends object>(subject: Subject, task: (subject: Subject) => void): void {
  const waiting = waitingFor(task)
  if (waiting.has(subject)) return
  waiting.add(subject)
  queue(() => {
    waiting.delete(subject)
    if (rounds <= MAX_ROUNDS) task(subject)
  })
}

/** Runs `work`, and then at once what that has queued. */
export function runNow<T>(work: () => T): T {
  const outer = tasks
  const own: Task[] = (tasks = [])
  try {
    return work()
  } finally {
    tasks = outer
    runAll(own)
  }
}
