// A directive of Vue 2's, where Vue 3 patches.
import * as host from '#host'
import type { DirectiveBinding } from '@vue/runtime-core'
import { vue2FieldsOf } from '../../dialects'
import type { Vue2Directive, Vue2Instance, Vue2VNode, Vue3VNode } from '../../hosts'
import { isFunction, memoize } from '../../internals/utils'
import { MOMENTS, type Hooks } from './forVue2'

/** What Vue 3 is given for a directive that a template of Vue 2's has bound. */
export interface BindingOfVue2 extends DirectiveBinding {
  original?: { directive: Vue2Directive; vnode: Vue2VNode }
}

/** Directives such as `v-click-outside` call the member of the vnode's context that `expression` names. */
function contextFor(
  root: Vue2Instance | undefined,
  { value }: DirectiveBinding,
): { expression?: string; context?: Vue2Instance } {
  if (!isFunction(value)) return { context: root }
  return { expression: '_handler', context: Object.create(root ?? null, { _handler: { value } }) }
}

/** `root` is the context for a binding that a template of Vue 3's has made. */
export function createDirectiveForVue3(given: object, name: string, root?: Vue2Instance): Hooks {
  const def = (isFunction(given) ? { bind: given, update: given } : given) as Hooks
  const callHook =
    (hook: string) =>
    (elm: Element, binding: BindingOfVue2, ofVue3: Vue3VNode): void => {
      const { original, oldValue, modifiers } = binding
      const { expression, context } = contextFor(root, binding)
      const vnode = original
        ? Object.assign(original.vnode, { elm })
        : { ...vue2FieldsOf(ofVue3, binding), context }
      const directive = original?.directive ?? { ...binding, name, rawName: `v-${name}`, expression }
      host.runVue2(() => def[hook]?.(elm, { ...directive, def, oldValue, modifiers }, vnode, vnode))
    }
  const hooks = MOMENTS.map(([hook, names]) => [names[names.length - 1], callHook(hook)])
  return { ...Object.fromEntries(hooks), __vue2: { name, def } }
}

const byDefinition = /* @__PURE__ */ memoize((): Record<string, Hooks> => ({}))

export const directiveForVue3 = (def: object, name: string): Hooks =>
  (byDefinition(def)[name] ??= createDirectiveForVue3(def, name))
