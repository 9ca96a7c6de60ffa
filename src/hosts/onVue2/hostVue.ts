// The host's Vue, and the parts of it that it does not export.

import * as vueModule from 'vue'
import * as vue from 'vue-demi'
import { checkVue } from '../../internals/probes/check'
import { probeConstructor } from '../../internals/probes/ofVue2'
import { noop, type Data } from '../../internals/utils'
import { createWatcher, type DepClass } from '../../internals/vue2Watcher'
import { createElementOf } from '../createElement'
import type { CreateElement, Vue2Constructor } from '../vue2Types'

function defaultExport(): Vue2Constructor {
  // Vue 3 has no default export. Any other way to read it makes a bundler complain there, or keep all of Vue.
  const { default: Vue, options } = vueModule as unknown as {
    default?: Vue2Constructor
    options: { _base: Vue2Constructor }
  }
  // From a script tag the module is the constructor itself, which its options refer to.
  return Vue ?? options._base
}

// The comparison lets a minifier drop the namespace in its first pass, and then the parts of Vue 3 that only it held.
export const hostVue = /* @__PURE__ */ (() =>
  vue.version < '3' ? defaultExport : noop)() as () => Vue2Constructor

/** What the host calls a watcher, as far as its queue is concerned. */
export interface HostJob {
  id: number
  post?: boolean
  run(): void
}

interface HostWatcher {
  id: number
  /** Runs `this.getter` with `this` as `Dep.target`, and then calls `this.cleanupDeps`. */
  get(this: object): unknown
  /** Queues `this`. */
  update(this: HostJob): void
}

interface Borrowed {
  Dep: DepClass
  watcher: HostWatcher
  observerPrototype: object
  createElement: CreateElement
  setActiveScope(scope: object | undefined): void
}

let parts: Borrowed | undefined

export const borrowed = (): Borrowed => (parts ??= borrow())

function borrow(): Borrowed {
  const Vue = hostVue()
  checkVue()
  // After an instance's hooks, 2.7.8's `callHook` leaves no scope active. `run` puts the caller's back.
  vue.effectScope(true).run(() => probeConstructor(Vue))
  const Dep = (vue.shallowRef() as unknown as { dep: object }).dep.constructor as DepClass
  // The host's `EffectScope.prototype.off` makes `this.parent` the active scope.
  const { off } = vue.effectScope(true) as unknown as { off(this: { parent: unknown }): void }
  return {
    Dep,
    setActiveScope: (parent) => off.call({ parent }),
    watcher: createWatcher(Vue.prototype, Dep),
    observerPrototype: Object.getPrototypeOf((vue.reactive({}) as Data).__ob__),
    createElement: createElementOf(Vue),
  }
}

/** An id that no other job has. The host runs its queue in the order of these. */
export const nextHostJobId = (): number => createWatcher<HostWatcher>(hostVue().prototype, borrowed().Dep).id

export const queueInHost = (job: HostJob): void => borrowed().watcher.update.call(job)
