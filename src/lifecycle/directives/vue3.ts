import { vue2FieldsOf, type DirectiveVNode } from '../../dialects'
import { isObject, memoize, type Data } from '../../internals/utils'
import { fullInstance, type Vue3Vm } from '../../internals/vue3'
import type { Binding, CallHook } from './call'
import { MOMENTS } from './names'

/** Vue 2 hands a directive the same vnode twice: as the new one, and at the next update as the old one. */
const viewsOf = /* @__PURE__ */ memoize((): Map<number, object> => new Map())

/** A view of `vnode` that also has the fields of Vue 2's. They are worked out when one is first read. */
function withVue2Fields(vnode: DirectiveVNode, index: number, binding: Binding, context: unknown): object {
  const views = viewsOf(vnode)
  if (views.has(index)) return views.get(index)!
  let fields: Data | undefined
  const view = new Proxy(vnode, {
    get(_, key: string) {
      if (key === 'context') return context
      if (key in vnode) return Reflect.get(vnode, key)
      fields ??= vue2FieldsOf(vnode, vnode.dirs?.[index] ?? binding)
      return fields[key]
    },
  })
  views.set(index, view)
  return view
}

export const callHook: CallHook = (hook, args, name) => {
  const [el, given, vnode, old] = args
  const binding: Binding = Object(given)
  // A directive that calls one of its own hooks may pass fewer arguments than Vue does.
  if (!isObject(vnode) || !binding.instance) return hook(...args)
  // Vue 3 gives only what the component exposes.
  const context = fullInstance(binding.instance as Vue3Vm)

  if (MOMENTS.some(({ vue3 }) => vue3 === name)) {
    // A hook that is written for Vue 3 may look for this very vnode in the tree. @vue/compat has a `context` already.
    if (!('context' in vnode))
      Reflect.defineProperty(vnode, 'context', { value: context, configurable: true, writable: true })
    return hook(...args)
  }
  const index = (vnode as DirectiveVNode).dirs?.indexOf(binding) ?? -1
  const viewOf = (each: unknown): unknown =>
    each && withVue2Fields(each as DirectiveVNode, index, binding, context)
  return hook(el, binding, viewOf(vnode), viewOf(old))
}
