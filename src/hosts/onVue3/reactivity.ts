// Each Vue tracks the other's state. This changes the guests' copy of Vue 2, and never the app's Vue 3.
//
// Each watcher of Vue 2's runs inside an effect of Vue 3's. If that has read anything, the watcher keeps it.
// When other code reads Vue 2's state, it reads a ref of Vue 3's too, which is triggered with that state.
import * as vue from 'vue-demi'
import { memoize, noop, type Handler } from '../../internals/utils'
import type { Host } from '../host'
import type { Vue2Constructor } from '../vue2Types'
import { createEffect, hasDependencies } from './effect'

interface Dep {
  id: number
  addSub(watcher: object): void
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
  active: boolean
  /** What its last run has read. */
  deps: Dep[]
  depIds: Set<number>
  bridge?: Bridge
}

/** Whose code is running, and whether an effect of Vue 3's is to hear of what it reads. */
let isVue2Running = false
let isUntracked = false

function runAs<Result>(isVue2: boolean, untracked: boolean, task: () => Result): Result {
  const wasVue2 = isVue2Running
  const wasUntracked = isUntracked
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
      if (hasDependencies(this.effect)) this.effect.run()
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

/** The effect in which a watcher runs, and the dependency through which that watcher hears of Vue 3's state. */
class Bridge {
  private watcher: TrackedWatcher | undefined = undefined
  private dep: Dep | undefined = undefined
  private hasMissedChange = false
  private readonly read = (): unknown => this.get.call(this.watcher!)
  readonly effect = createEffect(
    () => trackContents(runAs(true, false, this.read)),
    () => (this.dep ? this.dep.notify() : void (this.hasMissedChange = true)),
  )

  /** `get` is Vue 2's own. */
  constructor(private readonly get: TrackedWatcher['get']) {}

  run(watcher: TrackedWatcher): unknown {
    this.watcher = watcher
    // As a dependency, it is also passed on by a computed property to those who read that.
    if (this.dep) watcher.addDep(this.dep)
    return this.effect.run()
  }

  /** Call after a run. From now on it serves that watcher alone. */
  stay(dep: Dep): void {
    const watcher = this.watcher!
    watcher.bridge = this
    // This is what Vue 2 would have done for a dependency that the run had read.
    watcher.deps.push((this.dep = dep))
    watcher.depIds.add(dep.id)
    dep.addSub(watcher)
    if (this.hasMissedChange) dep.notify()
  }

  leave(): this {
    this.watcher = undefined
    return this
  }
}

function trackVue3State(prototype: TrackedWatcher, Dep: DepClass): void {
  const { get, teardown } = prototype
  // Most watchers of a kit read nothing of Vue 3's, and so can share a few bridges.
  const idleBridges: Bridge[] = []

  prototype.get = function () {
    if (this.bridge) return this.bridge.run(this)
    const bridge = idleBridges.pop() ?? new Bridge(get)
    try {
      return bridge.run(this)
    } finally {
      if (!hasDependencies(bridge.effect)) idleBridges.push(bridge.leave())
      // The run may have ended the watcher, or run it again inside itself.
      else if (!this.active || this.bridge) bridge.effect.stop()
      else bridge.stay(new Dep())
    }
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
