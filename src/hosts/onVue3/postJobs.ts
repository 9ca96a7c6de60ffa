// The app's Vue 3 does not hand out its queue of post jobs. So for a mount they stay in that queue, and the `mounted`
// hooks of the Vue 2 components above follow them there.
import * as vue from 'vue-demi'
import { toArray, type Handler } from '../../internals/utils'
import { placeholderHooks } from '../../internals/vue2'
import type { Host } from '../host'
import type { Vue2Constructor, Vue2Instance, Vue2VNode } from '../vue2Types'
import type { Job, Suspense, Vue3Instance } from '../vue3Types'
import { runVue2 } from './reactivity'

/** The instances that have had an island at or below them. */
const withIslands = /* @__PURE__ */ new WeakSet<Vue2Instance>()

type Queue = (job: () => void) => void

const postponed = /* @__PURE__ */ new WeakSet<Vue2VNode>()

/** With a context that is not mounted, Vue 2 runs `activated` at once, and not at the end of its next flush. */
function activate(page: Vue2Instance): void {
  const placeholder = { componentInstance: page, context: {}, data: { keepAlive: true } }
  placeholderHooks(page).insert(placeholder)
}

/** For an island that is a kept-alive page, and comes with an update. The components of Vue 2 in it are mounted only in a post job. */
function postponeFirstActivation(placeholder: Vue2VNode): void {
  const { hook } = placeholder.data!
  const { insert } = hook!
  const vm = placeholder.componentInstance!
  hook!.insert = ({ data }) => {
    insert!({ ...placeholder, data: {} })
    if (data?.keepAlive) vue.queuePostFlushCb(() => vm._isBeingDestroyed || runVue2(() => activate(vm)))
  }
}

/** Vue 2 runs a component's `mounted` and `activated` from the `insert` hook of its placeholder. */
function postponeInsertHook(placeholder: Vue2VNode, queue: Queue = vue.queuePostFlushCb): void {
  const { hook, keepAlive } = placeholder.data!
  const { insert } = hook!
  const vm = placeholder.componentInstance!
  function run(): void {
    insert!({ ...placeholder, data: {} })
    if (keepAlive) activate(vm)
  }
  postponed.add(placeholder)
  hook!.insert = () => {
    hook!.insert = insert
    queue(() => vm._isBeingDestroyed || runVue2(run))
  }
}

/**
 * If `vm` comes with the first patch of a holder, the `insert` hooks of that patch wait for a job behind the island's.
 * This gives those of the earlier siblings their turn ahead of it.
 */
function queueEarlierInsertHooks(vm: Vue2Instance): void {
  let holder = vm.$options.parent
  while (holder && !holder._isMounted && !holder.$options.vue3Parent) holder = holder.$options.parent
  if (!holder || holder._isMounted) return
  function run(): void {
    const inserted = holder!.$vnode!.data!.pendingInsert ?? []
    const earlier = inserted.splice(0, inserted.indexOf(vm.$vnode!))
    if (!vm._isBeingDestroyed) runVue2(() => earlier.forEach((vnode) => vnode.data!.hook!.insert!(vnode)))
  }
  const { suspense } = holder.$options.vue3Parent as Vue3Instance
  if (suspense?.pendingBranch) suspense.effects.push(run)
  else vue.queuePostFlushCb(run)
}

/** The instances whose islands have been mounted, and have not yet run their `mounted` hooks. */
const waiting = /* @__PURE__ */ new Set<Vue2Instance>()

/** Also waits for the islands that are mounted later in this flush. */
const queueBehindMounts: Queue = (job) =>
  vue.queuePostFlushCb(() => (waiting.size ? vue.queuePostFlushCb(job) : job()))

export const holdMountJobs: Host['holdMountJobs'] = (vm, mount) => {
  for (
    let above: Vue2Instance | undefined = vm;
    above && !withIslands.has(above);
    above = above.$options.parent
  )
    withIslands.add(above)
  queueEarlierInsertHooks(vm)
  mount()
  if (vm.$vnode?.data!.keepAlive && vm.$vnode.context?._isMounted) postponeFirstActivation(vm.$vnode)
  waiting.add(vm)
  vue.queuePostFlushCb(() => waiting.delete(vm))
  return () => {
    if (!waiting.has(vm)) return
    // A holder is mounted by Vue 3. Only after a failed hydration does Vue 2 get here ahead of that.
    const isDue = (above?: Vue2Instance): boolean =>
      !!above?.$vnode && !above._isMounted && !above.$options.vue3Parent
    for (let above = vm.$options.parent; isDue(above); above = above!.$options.parent)
      if (!postponed.has(above!.$vnode!)) postponeInsertHook(above!.$vnode!)
  }
}

export const afterMountJobs: Host['afterMountJobs'] = (vm, task) =>
  waiting.has(vm) ? vue.queuePostFlushCb(task) : task()

/** Vue's `queuePostRenderEffect` gives its jobs to a boundary that has a pending branch. */
export const holdUnmountJobs: Host['holdUnmountJobs'] = (_suspense, unmount) => {
  const effects: Job[] = []
  unmount({ pendingBranch: {}, effects } as object as Suspense)
  return effects.flatMap(toArray)
}

let mayHoldIslands = false

export const expectIslands: Host['expectIslands'] = () => void (mayHoldIslands = true)

/** Runs `task`, and then the post jobs that it has queued. Only Vue's `render` does that. */
function flushAfter(task: () => void): void {
  vue.render(vue.createVNode({ __isTeleport: true, process: task } as never), document.createElement('div'))
}

/** Wraps Vue 2's `_update`, for the two patches after which it would run hooks ahead of those of an island. */
export function keepHooksBehindIslands({ prototype }: Vue2Constructor): void {
  const update = prototype._update as Handler
  prototype._update = function (this: Vue2Instance, tree, hydrating) {
    // A page that `<keep-alive>` shows again must have rendered its islands before it is `activated`.
    const page = tree.data?.keepAlive ? tree.componentInstance : undefined
    if (page?._inactive && withIslands.has(page) && page !== this._vnode?.componentInstance)
      postponeInsertHook(tree, queueBehindMounts)
    // A root instance runs its own `mounted` hook right after its first patch.
    const isNewRoot = !this._vnode && !this.$vnode && !this.$options.isBorder
    if (mayHoldIslands && isNewRoot) flushAfter(() => update.call(this, tree, hydrating))
    else update.call(this, tree, hydrating)
  }
}
