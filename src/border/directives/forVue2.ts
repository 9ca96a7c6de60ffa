// A directive of Vue 3's, where Vue 2 patches.
import * as host from '#host'
import * as vue3 from '#vue3'
import { elementProps, HOOKS_OF_VUE2_DIRECTIVE } from '../../dialects'
import type { Vue2Directive, Vue2Instance, Vue2VNode, Vue3VNode } from '../../hosts'
import { isFunction, memoize, type Handler } from '../../internals/utils'
import { isElement } from '../tree/nodes'
import { viewOf } from '../tree/vue2AsVue3'

export type Hooks = Record<string, Handler | undefined> & {
  deep?: boolean
  /** On a directive for Vue 2 that was made from one of Vue 3's: that one. */
  __guestDirective?: Hooks
  /** The reverse. */
  __vue2?: { name: string; def: object }
}

/** What Vue 2 is given for a directive that a template of Vue 3's has bound. */
export interface DirectiveOfVue3 extends Vue2Directive {
  original?: { binding: vue3.DirectiveBinding; vnode: Vue3VNode }
}

/** Each hook of Vue 2's, with the hooks of Vue 3's that are due then. */
export const MOMENTS = /* @__PURE__ */ Object.entries(HOOKS_OF_VUE2_DIRECTIVE)

/** Whether it has hooks under Vue 3's names, and none under Vue 2's. */
export const isVue3Directive = (directive: object): boolean =>
  MOMENTS.some(([, names]) => names.some((name) => (directive as Hooks)[name])) &&
  !MOMENTS.some(([name]) => (directive as Hooks)[name])

export function bindingFor(
  dir: Hooks,
  given: Vue2Directive,
  vm: Vue2Instance | undefined,
): vue3.DirectiveBinding {
  const { value, oldValue, arg, modifiers = {} } = given
  const binding = { dir, instance: vm, value, oldValue, arg, modifiers } as object as vue3.DirectiveBinding
  if (dir.deep) host.traverse(value)
  return binding
}

/** What Vue 3 would have made for the element of `vnode`. */
function vnodeFor(el: Element, { data, context }: Vue2VNode, binding: vue3.DirectiveBinding): Vue3VNode {
  const vnode = vue3.createVNode(el.localName, data && elementProps(data)) as Vue3VNode
  return Object.assign(vnode, { dirs: [binding], ctx: context?.$refs ? viewOf(context) : null })
}

export const directiveForVue2 = /* @__PURE__ */ memoize((directive: object): object => {
  const hooks = (isFunction(directive) ? { mounted: directive, updated: directive } : directive) as Hooks
  const callHooks =
    (names: string[], isUpdate: boolean) =>
    (el: Node, given: DirectiveOfVue3, vnode: Vue2VNode, old: Vue2VNode): void => {
      // Vue 2 unbinds a component's directives also from a root that is a comment.
      if (!isElement(el)) return
      const binding = given.original?.binding ?? bindingFor(hooks, given, vnode.context)
      const describe = (each: Vue2VNode): Vue3VNode =>
        Object.assign(
          (given.original && (each.data?.source as Vue3VNode)) ??
            given.original?.vnode ??
            vnodeFor(el, each, binding),
          { el },
        )
      binding.oldValue = given.oldValue
      host.runVue3(() => {
        const previous = 'oldValue' in given && isUpdate ? describe(old) : null
        for (const name of names) hooks[name]?.(el, binding, describe(vnode), previous)
      })
    }
  return {
    ...Object.fromEntries(MOMENTS.map(([name, names]) => [name, callHooks(names, /update/i.test(name))])),
    __guestDirective: hooks,
  }
})
