// Each Vue tracks the other's state. This changes the guests' copy of Vue 2, and never the app's Vue 3.
//
// Each watcher of Vue 2's runs inside an effect of Vue 3's, which notifies a dependency of that watcher.
// When other code reads Vue 2's state, it reads a ref of Vue 3's too, which is triggered with that state.
import * as vue from 'vue-demi'
import { noop } from '../../internals/utils'
import { createWatcher } from '../../internals/vue2Watcher'
import { createEffect, type Effect } from './effect'
import type { GuestVue } from './privateTypes'
import { flushAfterVue3, type QueuedWatcher } from './scheduler'

interface Dep {
  notify(info?: unknown): void
  signal?: vue.Ref
}

interface Watcher extends QueuedWatcher {
  active: boolean
  get(): unknown
  addDep(dep: Dep): void
  teardown(): void
  bridge?: { effect: Effect; dep: Dep }
}

let isVue2Running = false

function runAs<Result>(isVue2: boolean, task: () => Result): Result {
  const outer = isVue2Running
  isVue2Running = isVue2
  try {
    return task()
  } finally {
    isVue2Running = outer
  }
}

/** Runs code of Vue 2's, whose reads are no business of the Vue 3 effect around it. */
export const asVue2 = <Result>(task: () => Result): Result => runAs(true, task)

/** Runs code of Vue 3's from inside Vue 2. Its reads belong to Vue 3's current effect. */
export const asVue3 = <Result>(task: () => Result): Result => runAs(false, task)

function trackVue2State(Dep: { prototype: Dep; target?: unknown }): void {
  const forVue3 = { addDep: (dep: Dep) => void (dep.signal ??= vue.shallowRef()).value }
  let { target } = Dep
  Object.defineProperty(Dep, 'target', {
    get: () => (isVue2Running ? target : forVue3),
    set: (watcher) => void (target = watcher),
  })
  const { notify } = Dep.prototype
  Dep.prototype.notify = function (info) {
    notify.call(this, info)
    if (this.signal) vue.triggerRef(this.signal)
  }
}

/** In Vue 2, a watcher of an array or an object also fires when that gains or loses an item. */
function trackContents<Value>(value: Value): Value {
  if (vue.isReactive(value)) void (Array.isArray(value) ? value.forEach(noop) : Object.keys(value as object))
  return value
}

function trackVue3State(prototype: Watcher, Dep: new () => Dep): void {
  const { get, teardown } = prototype

  function createBridge(watcher: Watcher): Watcher['bridge'] {
    const dep = new Dep()
    const read = (): unknown => trackContents(asVue2(() => get.call(watcher)))
    return { effect: createEffect(read, () => dep.notify()), dep }
  }

  prototype.get = function () {
    const { effect, dep } = (this.bridge ??= createBridge(this))!
    // As a dependency, it is also passed on by a computed property to those who read that.
    this.addDep(dep)
    return effect.run()
  }
  prototype.teardown = function () {
    teardown.call(this)
    this.bridge?.effect.stop()
  }
}

/** Vue 2 exports neither class. */
export function connectReactivity(Vue: GuestVue): void {
  const Dep = Vue.util.defineReactive({}, 'any', 0).constructor as {
    new (): Dep
    prototype: Dep
    target?: object
  }
  const watcherPrototype: Watcher = Object.getPrototypeOf(createWatcher(Vue.prototype, Dep))

  // Vue 2 may observe one of Vue 3's objects. Vue 3 must then leave the observer as it is.
  const observer = (Vue.observable({}) as { __ob__?: object }).__ob__
  if (observer) vue.markRaw(Object.getPrototypeOf(observer))
  trackVue2State(Dep)
  trackVue3State(watcherPrototype, Dep)
  flushAfterVue3(Vue, watcherPrototype)
}
