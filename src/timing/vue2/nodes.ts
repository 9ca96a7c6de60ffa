// One node at a time, through Vue's own patch.
import { override } from '../../internals/override'
import { differ, noop } from '../../internals/utils'
import { callHook } from '../../internals/vue2'
import { queueFirstActivation, queueSwitch } from './activation'
import { queue } from './queue'
import { beginRemoval } from './removal'
import type { Patch, TimedVm, VNode } from './types'
import { changeCount, flushWatchers, followWatchers, updateNow } from './watchers'

const TEXT_INPUT = /^(text|number|password|search|email|tel|url)$/

function isSameInput(a: VNode, b: VNode): boolean {
  const [one, other] = [a.data?.attrs?.type, b.data?.attrs?.type]
  return one === other || (TEXT_INPUT.test(one as string) && TEXT_INPUT.test(other as string))
}

/** Whether Vue would patch `a` into `b`. It replaces any other pair. */
export function isSameNode(a: VNode, b: VNode): boolean {
  if (a.key !== b.key || a.asyncFactory !== b.asyncFactory) return false
  if (a.isAsyncPlaceholder && !b.asyncFactory!.error) return true
  return (
    a.tag === b.tag &&
    a.isComment === b.isComment &&
    !a.data === !b.data &&
    (a.tag !== 'input' || isSameInput(a, b))
  )
}

/** Whether a tree has any hook whose moment matters. Vue patches any other in one go. */
export function hasTimedWork(vnode: VNode | undefined): boolean {
  return (
    !!vnode && (!!vnode.componentOptions || !!vnode.data?.directives || !!vnode.children?.some(hasTimedWork))
  )
}

/** A vnode holds its DOM, so one that has been shown before is copied. */
export function unused(vnode: VNode): VNode {
  if (!vnode.elm) return vnode
  const changes = { children: vnode.children?.slice(), componentInstance: undefined, isCloned: true }
  return Object.assign(Object.create(Object.getPrototypeOf(vnode)), vnode, changes)
}

/** Creates the DOM of `vnode`, outside the page, and queues the hooks that wait for its insertion. */
export function create(native: Patch, vnode: VNode, isApp = false): VNode {
  const keptPage =
    vnode.data?.keepAlive && !vnode.componentInstance?._isDestroyed ? vnode.componentInstance : undefined
  // Vue leaves those hooks on the placeholder of a first patch. So this is made the first patch of a holder.
  const placeholder: VNode = { data: {} }
  const holder: VNode = { tag: 'div', children: [vnode], parent: placeholder }
  // A root stays the vnode that its component holds.
  if (vnode.parent || isApp) vnode.elm = undefined
  // Vue plays no enter transition for what comes with its parent.
  const restore = vnode.data?.transition
    ? override(vnode, 'isRootInsert', { get: () => true, set: noop })
    : noop
  const changesBefore = changeCount
  native(undefined, holder)
  restore()
  if (vnode.data?.transition) Object.assign(vnode, { isRootInsert: true })

  const inserted = placeholder.data!.pendingInsert!
  if (keptPage?._watcher?.dueAt && keptPage._watcher.dueAt > changesBefore) updateNow(keptPage)
  for (const each of inserted) queueInsertion(each)
  // What `created` has triggered runs ahead of `mounted`. During a flush it does so anyway.
  if (isApp)
    for (const { componentInstance } of inserted) if (componentInstance) flushWatchers(componentInstance)

  const [created] = holder.children!
  holder.elm!.removeChild(created.elm!)
  return created
}

function queueInsertion(vnode: VNode): void {
  const { componentInstance: vm, data } = vnode
  if (!vm) return queue(() => data!.hook!.insert!(vnode))
  // It can be updated before its `mounted` has run, and Vue does that properly only with this flag.
  const isNew = !vm._isMounted
  vm._isMounted = true
  queue(() => {
    if (vm._isBeingDestroyed) return
    if (isNew) callHook(vm, 'mounted')
    // What is left to Vue's own hook are the directives and the transition on the component.
    data!.hook!.insert!({ componentInstance: vm, data: {} })
  })
  if (!data!.keepAlive) return
  if (isNew) queueFirstActivation(vm)
  else queueSwitch(vm, true)
}

/** Takes the place of a root that has been created, so that Vue inserts it and tells the placeholders above. */
export const standInFor = (root: VNode): VNode => ({
  tag: 'stand-in',
  data: { hook: { insert: noop } },
  componentInstance: { $el: root.elm, _vnode: root } as unknown as TimedVm,
  parent: root.parent,
})

export function remove(native: Patch, vnode: VNode, container: Node): void {
  beginRemoval(vnode)
  native({ tag: 'div', elm: container, children: [vnode] }, { tag: 'div' })
}

/** Patches the node itself, and then calls `patchChildren` or, if it is a component that must, updates that. */
export function patchAlone(native: Patch, old: VNode, vnode: VNode, patchChildren: () => void): void {
  const { componentInstance: vm, children } = old
  const takeUpdatedHook = vnode.data?.directives && holdUpdatedHook(vnode)
  if (vm) followWatchers(vm)
  const changesBefore = changeCount

  // Vue passes over children that are the same list.
  old.children = vnode.children
  try {
    native(old, vnode)
  } finally {
    old.children = children
  }

  if (!vm) patchChildren()
  else if (changeCount > changesBefore || hasNewInput(old, vnode)) updateNow(vm)
  const updated = takeUpdatedHook?.()
  if (updated) queue(() => updated(old, vnode))
}

const hasNewInput = (old: VNode, vnode: VNode): boolean =>
  differ(old.componentOptions!.propsData, vnode.componentOptions!.propsData) ||
  differ(old.data!.attrs, vnode.data!.attrs)

/** Directives add their `componentUpdated` to `postpatch` during the patch, just before Vue calls `update`. */
function holdUpdatedHook({ data }: VNode): () => ((...vnodes: VNode[]) => void) | undefined {
  const hooks = (data!.hook ??= {})
  const { update } = hooks
  let postpatch: typeof update
  hooks.update = (...vnodes) => {
    update?.(...vnodes)
    postpatch = hooks.postpatch
    hooks.postpatch = undefined
  }
  return () => {
    hooks.update = update
    return postpatch
  }
}
