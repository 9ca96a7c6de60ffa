// There is one queue, and it is Vue 3's. The watchers of a Vue 2 tree wait for the job of the Vue 3 component that
// shows the tree, and that job has Vue 2 flush them. So parents run before children, whatever their majors.
import * as vue from 'vue-demi'
import { override } from '../../internals/override'
import { noop, type Handler } from '../../internals/utils'
import { handleError } from '../../internals/vue2'
import type { Host, JoinedQueue } from '../host'
import type { Vue2Constructor, Vue2Instance } from '../vue2Types'
import { runVue2, type DepClass } from './reactivity'

export interface QueuedWatcher {
  vm?: QueuedVm | null
  lazy: boolean
  sync: boolean
  /** Set for a `watchEffect`, which does not run again for what it changes itself. */
  noRecurse?: boolean
  update(): void
  /** Ours: the `update` that Vue 2's `watch` has given to this watcher. */
  ownUpdate?(): void
  run(): void
}

interface QueuedVm extends Vue2Instance {
  $options: Vue2Instance['$options'] & { parent?: QueuedVm; queue?: WatcherQueue }
}

/** Vue 2's own `update`, which puts any object with an `id` and a `run` into its queue. */
let queueInVue2: (this: object) => void
/** Vue 2's `flushCallbacks`, which runs that queue. */
let flushVue2: (() => void) | undefined

const handToVue2 = (watcher: QueuedWatcher): void => (watcher.ownUpdate ?? queueInVue2).call(watcher)

/** Vue 2's `nextTick` passes `flushCallbacks` to a promise, and that is the only place where it shows. */
function findFlush(request: () => void): void {
  const { then } = Promise.prototype
  const restore = override(Promise.prototype, 'then', {
    value(this: Promise<void>, callback: () => void) {
      flushVue2 = callback
      return then.call(this, callback)
    },
  })
  try {
    request()
  } finally {
    restore()
  }
}

const EMPTY_JOB = { id: -1, run: noop }

/** Vue 2 runs the `activated` hooks of an update only at the end of a flush. */
function requestVue2Flush(): void {
  if (flushVue2) queueInVue2.call(EMPTY_JOB)
  else findFlush(() => queueInVue2.call(EMPTY_JOB))
}

/** The queue that Vue 2 is flushing. */
let flushing: WatcherQueue | undefined
/** False in the `updated` and `activated` hooks at the end of that flush, when nothing can join it. */
let isInWatcher = false

/** The queues that have left their watchers to the next flush of the loose queue. */
const joined = /* @__PURE__ */ new Set<WatcherQueue>()

class WatcherQueue implements JoinedQueue {
  private readonly due = new Set<QueuedWatcher>()
  private readonly signal = vue.shallowRef()
  private state: 'mounting' | 'idle' | 'patching' | 'closed' = 'mounting'

  add(watcher: QueuedWatcher): void {
    if (this.state === 'closed') return looseWatchers.add(watcher)
    if (isInWatcher && this.isBeingFlushed) return handToVue2(watcher)
    if (this.due.add(watcher).size === 1) this.wake()
  }

  track(): void {
    void this.signal.value
  }

  patch(task: () => void): void {
    if (this.state !== 'idle') return task()
    const isOwnTurn = this.due.size > 0
    this.state = 'patching'
    try {
      task()
      // Vue 2's flush cannot run inside itself.
      if (!this.due.size || flushing) return
      if (isOwnTurn) this.flush()
      else this.joinLooseQueue()
    } finally {
      if (this.state === 'patching') this.state = 'idle'
      this.wake()
    }
  }

  /** As on plain Vue 2, what a first render has triggered runs after the `mounted` hooks. */
  open(): void {
    if (this.state === 'mounting') this.state = 'idle'
    requestVue2Flush()
    this.wake()
  }

  close(): void {
    this.state = 'closed'
    for (const watcher of this.due) looseWatchers.add(watcher)
    this.due.clear()
  }

  /** A parent may give new props to hundreds of trees in one patch. One flush behind that patch is much faster than one for each. */
  private joinLooseQueue(): void {
    joined.add(this)
    for (const watcher of this.due) looseWatchers.add(watcher)
    this.due.clear()
  }

  private get isBeingFlushed(): boolean {
    return flushing === this || (flushing === looseWatchers && joined.has(this))
  }

  private wake(): void {
    if (this.state === 'idle' && this.due.size) vue.triggerRef(this.signal)
  }

  private flush(): void {
    requestVue2Flush()
    for (const watcher of this.due) handToVue2(watcher)
    this.due.clear()
    flushing = this
    try {
      // Until the function has been found, Vue 2 flushes by itself, in a microtask.
      runVue2(flushVue2 ?? noop)
    } finally {
      flushing = undefined
      if (this === looseWatchers) joined.clear()
    }
  }
}

/** For the watchers of a root instance of Vue 2, and of no instance. Its job comes ahead of all others. */
let looseWatchers: WatcherQueue

/** This component is older than every island, so its job comes ahead of theirs. */
function createLooseQueue(): WatcherQueue {
  const queue = new WatcherQueue()
  const Flush = {
    __isTeleport: true,
    process: (_old: unknown, vnode: vue.VNode, container: Node) => {
      vnode.el = container.firstChild ?? container.appendChild(document.createComment(''))
      queue.patch(noop)
    },
  }
  const render = (): vue.VNode => (queue.track(), vue.createVNode(Flush as never))
  vue.render(vue.createVNode({ name: 'Vue2Watchers', render }), document.createElement('div'))
  queue.open()
  return queue
}

function queueOf({ vm }: QueuedWatcher): WatcherQueue {
  let current = vm
  while (current?.$options && !current.$options.queue) current = current.$options.parent
  return current?.$options?.queue ?? looseWatchers
}

/** Ahead of the mount, Vue 2 keeps such a watcher for the first render. */
const waitsForItsTree = ({ sync, vm }: QueuedWatcher): boolean =>
  !sync && !!vm?.$options && !vm.$options.isBorder && vm._isMounted

export const joinQueues: Host['joinQueues'] = (_instance, holder: QueuedVm) =>
  (holder.$options.queue = new WatcherQueue())

/** Vue 3's `nextTick` waits for the watchers of both. */
function nextTick(
  callback: Handler | undefined,
  context: Vue2Instance | undefined,
): Promise<unknown> | undefined {
  if (!callback) return vue.nextTick().then(() => context)
  const report = (error: unknown): void =>
    context?.$options ? handleError(error, context, 'nextTick') : console.error(error)
  function run(): void {
    try {
      callback!.call(context)
    } catch (error) {
      report(error)
    }
  }
  // Vue 3's flush rejects in development for an error that nobody has handled.
  vue.nextTick().then(run, run)
}

export function moveToVue3Queue(Vue: Vue2Constructor, Dep: DepClass, prototype: QueuedWatcher): void {
  const { update, run } = prototype
  queueInVue2 = update
  looseWatchers = createLooseQueue()
  function wait(watcher: QueuedWatcher): void {
    if (!watcher.noRecurse || Dep.target !== watcher) queueOf(watcher).add(watcher)
  }
  function updateInVue3(this: QueuedWatcher): void {
    if (this.lazy || this.sync) update.call(this)
    else wait(this)
  }
  Object.defineProperty(prototype, 'update', {
    get: () => updateInVue3,
    // Vue 2's `watch` gives each watcher an `update` of its own, which goes straight to Vue 2's queue.
    set(this: QueuedWatcher, own: () => void) {
      this.ownUpdate = own
      const value = (): void => (waitsForItsTree(this) ? wait(this) : own.call(this))
      Object.defineProperty(this, 'update', { value, writable: true })
    },
  })
  prototype.run = function () {
    const outer = isInWatcher
    isInWatcher ||= !this.sync
    try {
      run.call(this)
    } finally {
      isInWatcher = outer
    }
  }
  Vue.nextTick = nextTick as Vue2Constructor['nextTick']
  Vue.prototype.$nextTick = function (this: Vue2Instance, callback) {
    return nextTick(callback, this)
  }
}
