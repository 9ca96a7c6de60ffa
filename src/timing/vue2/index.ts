// Vue 2 still creates, patches and removes each node. This decides when: `patch.ts` takes a tree through
// Vue 3's order one node at a time, and `queue.ts` runs watchers, renders and hooks in Vue 3's order.
import { check } from '../../internals/arguments'
import { claim, TIMING } from '../../internals/claims'
import { hide } from '../../internals/hidden'
import { probeConstructor } from '../../internals/probes/ofVue2'
import { isApp, isGuestApp } from '../../internals/instance'
import type { Hook } from '../../internals/vm'
import { callHook, type Vue2App } from '../../internals/vue2'
import { joinPages, leavePages } from './activation'
import { forceUpdate } from './asyncComponents'
import { asParent, guardCreation } from './failures'
import { destroy } from './insidePatch'
import { isKeepAlive, pruneAfterRender } from './keepAlive'
import { createPatch } from './patch'
import { queueAtRank, queueOnce } from './queue'
import type { TimedVm } from './types'
import { followRender, followWatchers, isFollowed } from './watchers'

export function install(app: Vue2App): void {
  check(isApp(app), 'app', 'Vue itself, as in Vue.use(Vue3Timing)')
  // An app of `vue-lockstep/vue` has this timing as it is.
  if (isGuestApp(app)) return
  probeConstructor(app)
  check(
    app.options.lockstep,
    'Vue3Timing',
    'installed after LockstepPlugin: call Vue.use(LockstepPlugin) first',
  )
  const prototype = app.prototype as TimedVm
  if (!claim(prototype, TIMING)) return

  const { _update, __patch__, $destroy, $forceUpdate, $watch } = prototype
  // `nativePatchOf` reads this, for vnodes that are patched outside any render.
  prototype.__patch__ = Object.assign(createPatch(__patch__), { native: __patch__ })
  prototype._update = function (this: TimedVm, tree, hydrating) {
    const isFirst = !this._vnode
    const isLoadingOnly = this._isLoadingOnly
    if (isFirst) followRender(this)
    asParent(this, () => _update.call(this, tree, hydrating))
    if (!isFirst && this._isMounted && isFollowed(this) && !isLoadingOnly) queueOnce(this, runUpdated)
  }
  // `vue-lockstep/vue` gives a guest its turn through this.
  prototype._queueAfterRender = function (this: TimedVm, task) {
    // The watchers of the next component rank half a place behind this one's render.
    queueAtRank(this._uid + 0.25, task)
  }
  prototype.$destroy = function (this: TimedVm) {
    destroy(this, $destroy)
  }
  prototype.$forceUpdate = function (this: TimedVm) {
    forceUpdate(this, $forceUpdate)
  }
  prototype.$watch = function (this: TimedVm, ...args) {
    const stop = $watch.apply(this, args)
    // `vue-lockstep/vue` borrows this method for an object that is no instance.
    if (!this.$options) return stop
    if (isKeepAlive(this)) pruneAfterRender(this)
    followWatchers(this)
    return stop
  }
  app.mixin({
    beforeCreate: [asHook(joinPages), asHook(guardCreation)],
    created: asHook(followWatchers),
    destroyed: asHook(leavePages),
  })
}

const asHook = (task: (vm: TimedVm) => void): Hook =>
  hide(function (this: TimedVm) {
    task(this)
  })

function runUpdated(vm: TimedVm): void {
  if (!vm._isDestroyed) callHook(vm, 'updated')
}
