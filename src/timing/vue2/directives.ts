// A directive's hooks at Vue 3's moments. There, a directive on a component belongs to its root element.
import { override } from '../../internals/override'
import { attempt, type Handler } from '../../internals/utils'
import { handleError } from '../../internals/vue2'
import { queue } from './queue'
import type { Binding, Patch, TimedVm, VNode } from './types'

/** Directives add their `componentUpdated` to `postpatch` during the patch, just before Vue calls `update`. */
export function holdUpdatedHooks({ data }: VNode): (old: VNode, vnode: VNode) => void {
  const hooks = (data!.hook ??= {})
  const { update } = hooks
  let postpatch: typeof update
  hooks.update = (...vnodes) => {
    update?.(...vnodes)
    postpatch = hooks.postpatch
    hooks.postpatch = undefined
  }
  return function queueUpdatedHooks(old, vnode) {
    hooks.update = update
    const updated = postpatch
    if (updated) queue(() => updated(old, vnode))
  }
}

/** Runs `patch` with the directives of both vnodes hidden. */
export function withoutDirectives(old: VNode, vnode: VNode, patch: () => void): void {
  const [{ directives: oldBindings }, { directives }] = [old.data!, vnode.data!]
  old.data!.directives = vnode.data!.directives = undefined
  try {
    patch()
  } finally {
    old.data!.directives = oldBindings
    vnode.data!.directives = directives
  }
}

/**
 * Has Vue update the directives on `vm`, and nothing else. `shown` is its tree that is in the page. Returns a function
 * that queues their `updated` hooks.
 */
export function updateDirectivesOn(native: Patch, vm: TimedVm, shown = vm._vnode): (() => void) | undefined {
  const placeholder = vm.$vnode as VNode | undefined
  if (vm._isLoadingOnly) return undefined
  const directives = placeholder?.data!.directives
  const oldBindings = vm._oldBindings ?? directives
  vm._oldBindings = undefined
  if (!directives && !oldBindings?.length) return undefined

  const copyWith = (bindings?: Binding[]): VNode =>
    Object.assign(Object.create(placeholder!), {
      data: { ...placeholder!.data, directives: bindings, hook: {} },
    })
  const [old, vnode] = [copyWith(oldBindings), copyWith(directives)]
  const queueUpdatedHooks = holdUpdatedHooks(vnode)
  // `v-show` looks for the transition in the tree of `vm`, and `updateClass` for the classes.
  const restore = override(vm, '_vnode', { value: shown })
  try {
    native(old, vnode)
  } finally {
    restore()
  }
  return () => queueUpdatedHooks(old, vnode)
}

function callHook(hook: Handler | undefined, binding: Binding, vnode: VNode): void {
  const report = (error: unknown): void =>
    handleError(error, vnode.context as TimedVm, `directive ${binding.name} unbind hook`)
  attempt(() => hook?.(vnode.elm, binding, vnode, vnode, true), report)
}

/** A slot that is rendered twice shows one binding on two elements, so the calls to come are counted. */
const skipped = /* @__PURE__ */ new WeakMap<Binding, { def: Binding['def']; calls: number }>()

/** Makes Vue's next call of `unbind` for `binding` do nothing. */
function skipUnbind(binding: Binding): void {
  const state = skipped.get(binding) ?? { def: binding.def, calls: 0 }
  state.calls++
  skipped.set(binding, state)
  function unbind(): void {
    if (--state.calls) return
    skipped.delete(binding)
    binding.def = state.def
  }
  binding.def = Object.create(state.def!, { unbind: { value: unbind } })
}

/** Runs the `beforeUnmount` hooks of the directives on `vnode`. Returns a function that queues their `unmounted` hooks. */
export function beginUnbinding(vnode: VNode): () => void {
  const rest = (vnode.data?.directives ?? []).flatMap((binding) => {
    const { def } = skipped.get(binding) ?? binding
    if (!def?.unbind) return []
    // The plugin joins Vue 3's two hooks into `unbind`, and keeps each by itself too.
    const { beforeUnmount, unmounted } = def.unbind.parts ?? { unmounted: def.unbind }
    callHook(beforeUnmount, binding, vnode)
    skipUnbind(binding)
    return () => callHook(unmounted, { ...binding, def }, vnode)
  })
  return () => rest.forEach((task) => queue(task))
}
