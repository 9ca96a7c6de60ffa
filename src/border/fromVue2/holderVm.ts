// Vue 2 patches a tree for an instance. This one is not made by Vue 2: it inherits from the tree's `$parent`, which
// gives it what plugins pass down, and costs next to nothing. It is abstract, so it is nobody's `$parent`.
import type { CreateElement, Vue2Instance, Vue2VNode, Vue3Instance } from '../../hosts'
import { memoize, noop, toArray } from '../../internals/utils'
import { vue2ParentOf } from '../tree/vue3AsVue2'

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

function withOptions(vm: Vue2Instance, parent: Vue2Instance, options: object): Vue2Instance {
  vm.$options = Object.assign(Object.create(parent.$options), options)
  return vm
}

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
  return withOptions(vm, parent, {
    parent,
    abstract: true,
    vue3Parent: instance,
    errorCaptured: undefined,
    _scopeId: instance.vnode.scopeId ?? undefined,
  })
}

const contextsOf = /* @__PURE__ */ memoize((): Record<string, Vue2Instance> => ({}))

/** Vue 2 takes the attribute of scoped styles from a vnode's context. */
function contextFor(holder: Vue2Instance, scopeId: string | null): Vue2Instance {
  if ((scopeId ?? undefined) === holder.$options._scopeId) return holder
  return (contextsOf(holder)[scopeId ?? ''] ??= withOptions(Object.create(holder), holder, {
    _scopeId: scopeId ?? undefined,
  }))
}

/** Makes the vnodes of a template that has the scoped styles `scopeId`. Only a functional component gives more than one. */
export function createVNodes(
  holder: Vue2Instance,
  scopeId: string | null,
  ...args: Parameters<CreateElement>
): Vue2VNode[] {
  const vnodes = toArray(holder.$createElement(...args))
  for (const vnode of vnodes) {
    if (vnode.context === holder.$parent) vnode.context = contextFor(holder, scopeId)
    else if (scopeId && vnode.tag && vnode.context && !vnode.context.$options._scopeId)
      vnode.fnScopeId ??= scopeId
  }
  return vnodes
}
