// Vue 3's flush is the last job of the host's queue. That is too late for a guest with one of the host's components
// below it, whose watchers would run although the guest is about to remove it. So such a guest has an earlier turn.
import { callWithErrorHandling, ErrorCodes, flushPreFlushCbs } from '@vue/runtime-core'
import { isClaimed, TIMING } from '../../internals/claims'
import { attempt, memoize, noop } from '../../internals/utils'
import type { Host, JoinedQueue } from '../host'
import type { Vue2Instance } from '../vue2Types'
import { islandVmOf, type Vue3Instance } from '../vue3Types'
import { nextHostJobId, queueInHost, type HostJob } from './hostVue'
import { untracked } from './reactivity/source'
import { earlyTurns } from './runtime/flush'

interface TimedVm extends Vue2Instance {
  /** `Vue3Timing` has a queue of its own, and adds this. */
  _queueAfterRender?(task: () => void): void
}

function runJobsOf(instance: Vue3Instance): void {
  flushPreFlushCbs(instance)
  // The job is still in Vue 3's queue, where it will find nothing to do.
  if (instance.job && instance.scope.active)
    callWithErrorHandling(instance.job, instance as never, ErrorCodes.COMPONENT_UPDATE)
}

/** A job of the host's that sorts behind the render of an island's instance, and ahead of all below that. */
class EarlyTurn implements HostJob {
  readonly id: number
  private readonly due = new Set<Vue3Instance>()

  constructor(private readonly vm: TimedVm | undefined) {
    this.id = vm?._watcher ? vm._watcher.id + 0.5 : nextHostJobId()
  }

  add(instance: Vue3Instance): void {
    const { vm, due } = this
    if (!vm || !isClaimed(vm, TIMING)) queueInHost(this)
    // The `Vue3Timing` of a released copy gives no turn.
    else if (!vm._queueAfterRender) return
    else if (!due.size) vm._queueAfterRender(() => this.run())
    due.add(instance)
  }

  run(): void {
    const instances = [...this.due].sort((a, b) => a.uid - b.uid)
    this.due.clear()
    for (const instance of instances) attempt(() => untracked(() => runJobsOf(instance)), console.error)
  }
}

const turnOf = /* @__PURE__ */ memoize((top: Vue3Instance) => new EarlyTurn(islandVmOf(top)))

function turnFor(instance: Vue3Instance): { add(instance: Vue3Instance): void } {
  const { parent } = instance
  let turn = earlyTurns.get(instance)
  if (!turn)
    earlyTurns.set(instance, (turn = parent && !parent.islandVm ? turnFor(parent) : turnOf(instance)))
  return turn
}

/** The host's watchers stay in the host's queue. */
const QUEUE: JoinedQueue = { track: noop, patch: (task) => task(), open: noop, close: noop }

export const joinQueues: Host['joinQueues'] = (instance) => {
  turnFor(instance)
  return QUEUE
}
