// In Vue 2 a parent renders before its child's watchers run, and kits count on that: they emit a value, and expect
// it among their props in the same tick. So what Vue 2 queues waits for the end of Vue 3's next flush.
import * as vue from 'vue-demi'
import type { Handler } from '../../internals/utils'
import type { GuestVue } from './privateTypes'

export interface QueuedWatcher {
  lazy: boolean
  sync: boolean
  update(): void
  run(): void
}

const waiting: (() => void)[] = []

/** While Vue 2 is flushing, a watcher joins that flush. */
let isFlushing = false

function afterVue3(task: () => void): void {
  if (isFlushing) return task()
  if (waiting.push(task) === 1) vue.queuePostFlushCb(() => waiting.splice(0).forEach((each) => each()))
}

/** A callback of `nextTick` must stay behind the watchers that were queued before it. */
const delayed = (nextTick: Handler): Handler =>
  function (this: unknown, callback, ...rest) {
    if (callback) return afterVue3(() => nextTick.call(this, callback, ...rest))
    return new Promise((resolve) => afterVue3(() => resolve(nextTick.call(this, undefined, ...rest))))
  }

export function flushAfterVue3(Vue: GuestVue, prototype: QueuedWatcher): void {
  const { update, run } = prototype
  prototype.update = function () {
    if (this.lazy || this.sync) update.call(this)
    else afterVue3(() => update.call(this))
  }
  prototype.run = function () {
    const outer = isFlushing
    isFlushing ||= !this.sync
    try {
      run.call(this)
    } finally {
      isFlushing = outer
    }
  }
  Vue.prototype.$nextTick = delayed(Vue.prototype.$nextTick as Handler)
  Vue.nextTick = delayed(Vue.nextTick) as GuestVue['nextTick']
}
