// Vue 2 patches a tree for an instance. This one is not made by Vue 2: it inherits from the tree's `$parent`, which
// gives it what plugins pass down, and costs next to nothing. It is abstract, so it is nobody's `$parent`.
import type { CreateElement, Vue2Instance, Vue2VNode, Vue3Instance, Vue3VNode } from '../../hosts'
import { memoize, noop, toArray } from '../../internals/utils'
import { standInOf, vue2ParentOf } from '../tree/vue3AsVue2'

/** Hides from the holders of `parent` what is that instance's own, the marks of other features included. */
const prototypeBelow = /* @__PURE__ */ memoize((parent: Vue2Instance): object => {
  const { __patch__, _update } = parent.$options._base!.prototype
  const own = {
    ...{
      __patch__,
      _update,
      $destroy: noop,
      $parent: parent,
      $el: undefined,
      _isMounted: false,
      _inactive: null,
      _watcher: null,
    },
    ...{ _vnode: undefined, _island: undefined, _vue3Instance: undefined, _unwatchedPatch: undefined },
    ...{ _keptMember: undefined, _keptPage: undefined, _isLoadingOnly: false, _oldBindings: undefined },
  }
  return Object.create(parent, Object.getOwnPropertyDescriptors(own))
})

/** The instance for the Vue 2 tree that `instance` shows. */
export function createHolderVm(
  instance: Vue3Instance,
  placeholder: Vue2VNode,
  forceUpdate: () => void,
): Vue2Instance {
  const parent = vue2ParentOf(instance)
  const vm: Vue2Instance = Object.create(prototypeBelow(parent))
  vm.$vnode = placeholder
  vm.$forceUpdate = forceUpdate
  const options = (vm.$options = Object.create(parent.$options))
  options.parent = parent
  options.abstract = true
  options.vue3Parent = instance
  options.errorCaptured = undefined
  options._scopeId = instance.vnode.scopeId ?? undefined
  return vm
}

const contextsOf = /* @__PURE__ */ memoize(() => new WeakMap<Vue2Instance, Vue2Instance>()) as (
  holder: Vue2Instance,
) => WeakMap<Vue2Instance, Vue2Instance>

/**
 * Directives and kits take a vnode's context for the component that wrote it, and Vue 2 takes the attribute of scoped
 * styles from it. But whether a transition appears depends on whether the holder is mounted.
 */
function contextFor(holder: Vue2Instance, { ctx, scopeId }: Vue3VNode): Vue2Instance {
  const author = ctx ? standInOf(ctx) : holder.$parent!
  const _scopeId = scopeId ?? undefined
  if (author === holder.$parent && _scopeId === holder.$options._scopeId) return holder
  let context = contextsOf(holder).get(author)
  if (!context || context.$options._scopeId !== _scopeId) {
    const _isMounted = { get: () => holder._isMounted }
    context = Object.create(author, { _isMounted }) as Vue2Instance
    context.$options = Object.assign(Object.create(author.$options), { _scopeId })
    contextsOf(holder).set(author, context)
  }
  return context
}

/** Makes the vnodes that stand for `source`. Only a functional component gives more than one. */
export function createVNodes(
  holder: Vue2Instance,
  source: Vue3VNode,
  ...args: Parameters<CreateElement>
): Vue2VNode[] {
  const { scopeId } = source
  const vnodes = toArray(holder.$createElement(...args))
  for (const vnode of vnodes) {
    // Vue 2's `resolveSlots` compares this too, for a functional component that gives content to a named slot.
    if (vnode.fnContext === holder.$parent) vnode.fnContext = contextFor(holder, source)
    if (vnode.context === holder.$parent) vnode.context = contextFor(holder, source)
    else if (scopeId && vnode.tag && vnode.context && !vnode.context.$options._scopeId)
      vnode.fnScopeId ??= scopeId
  }
  return vnodes
}
