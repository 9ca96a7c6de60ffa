// Each Vue tracks the other's state. This changes the guests' copy of Vue 2, and never the app's Vue 3.
//
// Each watcher of Vue 2's runs inside an effect of Vue 3's, which notifies a dependency of that watcher.
// When other code reads Vue 2's state, it reads a ref of Vue 3's too, which is triggered with that state.
import * as vue from 'vue-demi'
import { memoize, noop, type Handler } from '../../internals/utils'
import type { Host } from '../host'
import type { Vue2Constructor } from '../vue2Types'
import { createEffect, type Effect } from './effect'

interface Dep {
  depend(): void
  notify(info?: unknown): void
  signal?: vue.Ref
}

export interface DepClass {
  new (): Dep
  prototype: Dep
  target?: unknown
}

export interface TrackedWatcher {
  get(): unknown
  addDep(dep: Dep): void
  teardown(): void
  bridge?: { effect: Effect; dep: Dep }
}

/** Whose code is running, and whether an effect of Vue 3's is to hear of what it reads. */
let isVue2Running = false
let isUntracked = false

function runAs<Result>(isVue2: boolean, untracked: boolean, task: () => Result): Result {
  const [wasVue2, wasUntracked] = [isVue2Running, isUntracked]
  isVue2Running = isVue2
  isUntracked = untracked
  try {
    return task()
  } finally {
    isVue2Running = wasVue2
    isUntracked = wasUntracked
  }
}

/** An effect that nobody listens to, with the task that it runs. Each mount of a guest needs several, so they are reused. */
class DeafEffect {
  private task: () => unknown = noop
  private readonly effect = createEffect(() => this.task(), noop)

  run(task: () => unknown): unknown {
    this.task = task
    try {
      return this.effect.run()
    } finally {
      // A run that reads nothing lets go of what the task has read.
      this.task = noop
      this.effect.run()
      idleEffects.push(this)
    }
  }
}

const idleEffects: DeafEffect[] = []

/** `vue` does not export `pauseTracking`. */
const withoutTracking = <Result>(task: () => Result): Result =>
  (idleEffects.pop() ?? new DeafEffect()).run(task) as Result

export const runVue2: Host['runVue2'] = (task) =>
  isVue2Running && isUntracked ? task() : withoutTracking(() => runAs(true, true, task))

export const runVue3: Host['runVue3'] = (task) => withoutTracking(() => runAs(false, false, task))

export const callVue3Slot: Host['callVue3Slot'] = (slot) => runAs(false, false, slot)

type ObservedArray = unknown[] & { __ob__?: { dep: Dep } }

/** Vue 2 hears of a change to an array only through the getter that gave the array. A prop of Vue 3's is no such getter. */
const trackedView = /* @__PURE__ */ memoize((list: ObservedArray): ObservedArray => {
  const view: ObservedArray = new Proxy(list, {
    get(_, key) {
      list.__ob__!.dep.depend()
      return Reflect.get(list, key)
    },
  })
  views.add(view)
  return view
})
const views = /* @__PURE__ */ new WeakSet<object>()

export const shareState: Host['shareState'] = (value) =>
  Array.isArray(value) && !vue.isProxy(value) && !views.has(value) && '__ob__' in value
    ? trackedView(value as ObservedArray)
    : value

function trackVue2State(Dep: DepClass): void {
  const forVue3 = { addDep: (dep: Dep) => void (dep.signal ??= vue.shallowRef()).value }
  let { target } = Dep
  Object.defineProperty(Dep, 'target', {
    get: () => (isVue2Running ? target : forVue3),
    set: (watcher) => void (target = watcher),
  })
  const { notify } = Dep.prototype
  Dep.prototype.notify = function (info) {
    notify.call(this, info)
    // A synchronous watcher of Vue 3's runs in here, and must track what it reads of Vue 2's state.
    if (this.signal) callVue3Slot(() => vue.triggerRef(this.signal!))
  }
}

/** In Vue 2, a watcher of an array or an object also fires when that gains or loses an item. */
function trackContents<Value>(value: Value): Value {
  if (vue.isReactive(value)) void (Array.isArray(value) ? value.forEach(noop) : Object.keys(value as object))
  return value
}

function trackVue3State(prototype: TrackedWatcher, Dep: DepClass): void {
  const { get, teardown } = prototype

  function createBridge(watcher: TrackedWatcher): TrackedWatcher['bridge'] {
    const dep = new Dep()
    const read = (): unknown => trackContents(runAs(true, false, () => get.call(watcher)))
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

/** Vue 2 stops tracking in `data()` and in hooks, which all run inside one of these. */
function stopTrackingIn({ prototype }: Vue2Constructor): void {
  for (const name of ['_init', '$mount', '_update', '$destroy'] as const) {
    const method = prototype[name] as Handler
    Object.assign(prototype, {
      [name](this: object, ...args: unknown[]) {
        return runVue2(() => method.apply(this, args))
      },
    })
  }
}

export function connectReactivity(Vue: Vue2Constructor, Dep: DepClass, watcher: TrackedWatcher): void {
  // Vue 2 may observe one of Vue 3's objects. Vue 3 must then leave the observer as it is.
  const observer = (Vue.observable({}) as { __ob__?: object }).__ob__
  if (observer) vue.markRaw(Object.getPrototypeOf(observer))
  trackVue2State(Dep)
  trackVue3State(watcher, Dep)
  stopTrackingIn(Vue)
}
