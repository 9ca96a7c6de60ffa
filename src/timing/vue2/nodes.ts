// Creates, patches and removes single nodes, each through Vue's own patch.
import { isClaimed, PAUSE } from '../../internals/claims'
import { override } from '../../internals/override'
import { differ, noop } from '../../internals/utils'
import { callHook, placeholderHooks } from '../../internals/vue2'
import { queueFirstActivation, queueSwitch } from './activation'
import { holdUpdatedHooks, updateDirectivesOn, withoutDirectives } from './directives'
import { isKeepAlive } from './keepAlive'
import { queue } from './queue'
import { beginRemoval } from './removal'
import { isCompiled, type Patch, type TimedVm, type VNode } from './types'
import { changeCount, followWatchers, updateNow } from './watchers'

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

const hasNewInput = (old: VNode, vnode: VNode): boolean =>
  differ(old.componentOptions!.propsData, vnode.componentOptions!.propsData) ||
  differ(old.data!.attrs, vnode.data!.attrs)

/** Creates the DOM of `vnode`, outside the page, and queues the hooks that wait for its insertion. */
export function create(native: Patch, vnode: VNode, isApp = false): VNode {
  const keptPage =
    vnode.data?.keepAlive && !vnode.componentInstance?._isDestroyed ? vnode.componentInstance : undefined
  // In a first patch, Vue's `invokeInsertHook` stores the hooks on the placeholder and does not run them. So the vnode
  // is created as the child of a new element that has a placeholder.
  const placeholder: VNode = { data: {} }
  const wrapper: VNode = { tag: 'div', children: [vnode], parent: placeholder }
  // Vue's `createElm` clones a vnode that has an `elm`. A root must stay the vnode that its component holds.
  if (vnode.parent || isApp) vnode.elm = undefined
  // Vue plays no enter transition for what comes with its parent.
  const restore = vnode.data?.transition
    ? override(vnode, 'isRootInsert', { get: () => true, set: noop })
    : noop
  const changesBefore = changeCount
  const isPageGivenNewInput = keptPage && hasNewInput(keptPage.$vnode as VNode, vnode)
  native(undefined, wrapper)
  restore()
  if (vnode.data?.transition) Object.assign(vnode, { isRootInsert: true })

  const inserted = placeholder.data!.pendingInsert!
  if (isPageGivenNewInput || (keptPage?._watcher?.job?.isDue && changeCount > changesBefore))
    updateNow(keptPage)
  queueInsertions(inserted)

  const [created] = wrapper.children!
  wrapper.elm!.removeChild(created.elm!)
  return created
}

/** `inserted` has the vnodes with an `insert` hook, children first. */
function queueInsertions(inserted: VNode[]): void {
  inserted.forEach((vnode, index) => {
    if (!vnode.componentInstance) return queue(() => vnode.data!.hook!.insert!(vnode))
    // The transitions and directives on components belong to the root element, whose hooks come first.
    // Of a kept-alive page that comes back, the list has only the outermost placeholder.
    const inner = inserted[index - 1] as VNode | undefined
    if (!inner?.componentInstance || inner.parent !== vnode) {
      let last = index
      while (inserted[last].parent && inserted[last].parent === inserted[last + 1]) last++
      for (const placeholder of inserted.slice(index, last + 1)) queueElementHooks(placeholder)
    }
    queueMounted(vnode)
  })
}

/** Vue's `mergeVNodeHook` has added these to the placeholder's `insert`, whose own part then finds nothing to do. */
function queueElementHooks({ componentInstance, data }: VNode): void {
  const vm = componentInstance!
  const insert = data!.hook!.insert!
  if (insert !== placeholderHooks(vm).insert)
    queue(() => vm._isBeingDestroyed || insert({ componentInstance: vm, data: {} }))
}

function queueMounted({ componentInstance, data }: VNode): void {
  const vm = componentInstance!
  // The component can be updated before its `mounted` hook has run. Vue's `_render` passes it the new slots only if
  // `_isMounted` is set.
  const isNew = !vm._isMounted
  vm._isMounted = true
  if (isNew) queue(() => runMounted(vm))
  if (!data!.keepAlive) return
  if (isNew) queueFirstActivation(vm)
  else queueSwitch(vm, true)
}

function runMounted(vm: TimedVm): void {
  if (vm._isBeingDestroyed) return
  callHook(vm, 'mounted')
  followWatchers(vm)
}

/** Takes the place of a root that has been created, so that Vue inserts it and tells the placeholders above. */
export const asCreated = (root: VNode): VNode => ({
  tag: 'made-up',
  data: { hook: { insert: noop } },
  componentInstance: { $el: root.elm, _vnode: root } as unknown as TimedVm,
  parent: root.parent,
})

export function remove(native: Patch, vnode: VNode, container: Node): void {
  beginRemoval(vnode)
  native({ tag: 'div', elm: container, children: [vnode] }, { tag: 'div' })
}

/** Patches an element without its children, and then calls `patchChildren`. */
export function patchElement(native: Patch, old: VNode, vnode: VNode, patchChildren: () => void): void {
  const { children } = old
  const queueUpdatedHooks = vnode.data?.directives && holdUpdatedHooks(vnode)
  // Vue passes over children that are the same list.
  old.children = vnode.children
  try {
    native(old, vnode)
  } finally {
    old.children = children
  }
  patchChildren()
  queueUpdatedHooks?.(old, vnode)
}

/** On Vue 3 such a component is not updated by its parent's patch. It follows its slot content by itself, later. */
const hasStableSlots = ({ componentOptions, context, key }: VNode, vm: TimedVm): boolean =>
  !!componentOptions!.children && isCompiled(context) && key === undefined && !isKeepAlive(vm)

/** Gives a component its new input, and updates it now where Vue 3's `shouldUpdateComponent` would. */
export function patchComponent(native: Patch, old: VNode, vnode: VNode): void {
  const vm = old.componentInstance!
  // A pause applies the directives itself, when it ends.
  const hasDirectives = !!(old.data!.directives || vnode.data!.directives) && !isClaimed(vm, PAUSE)
  followWatchers(vm)
  const changesBefore = changeCount
  if (hasDirectives) {
    // They wait for the component's own patch.
    vm._oldBindings ??= old.data!.directives ?? []
    withoutDirectives(old, vnode, () => native(old, vnode))
  } else {
    native(old, vnode)
  }

  if (hasNewInput(old, vnode) || hasDirectives || (changeCount > changesBefore && !hasStableSlots(vnode, vm)))
    updateNow(vm)
  // A component with its own `__patch__`, such as a guest, has not updated its directives yet.
  if (vm._oldBindings) updateDirectivesOn(native, vm)?.()
}
