// A directive of Vue 2's, for Vue 3's templates.
import type { DirectiveBinding } from 'vue'
import { HOOKS_OF_VUE2_DIRECTIVE, vue2FieldsOf } from '../../dialects'
import { isFunction, type Handler } from '../../internals/utils'
import type { GuestVm, HostVNode } from './privateTypes'

export interface GuestDirective {
  /** On a vnode that Vue 2 patches, Vue 2 runs the directive itself. */
  __vue2?: { name: string; def: object }
}

/** Directives such as `v-click-outside` call the member of the vnode's context that `expression` names. */
function contextFor(root: GuestVm, { value }: DirectiveBinding): { expression?: string; context: GuestVm } {
  if (!isFunction(value)) return { context: root }
  return { expression: '_handler', context: Object.create(root, { _handler: { value } }) }
}

export function directiveForHost(name: string, given: object, root: GuestVm): GuestDirective {
  const def = (isFunction(given) ? { bind: given, update: given } : given) as Record<
    string,
    Handler | undefined
  >
  const callHook =
    (hook: string) =>
    (el: Element, binding: DirectiveBinding, given: HostVNode): void => {
      const { expression, context } = contextFor(root, binding)
      const vnode = { ...vue2FieldsOf(given, binding), context }
      def[hook]?.(el, { ...binding, name, rawName: `v-${name}`, expression, def }, vnode, vnode)
    }
  const hooks = Object.entries(HOOKS_OF_VUE2_DIRECTIVE).map(([hook, names]) => [
    names[names.length - 1],
    callHook(hook),
  ])
  return { ...Object.fromEntries(hooks), __vue2: { name, def } }
}
