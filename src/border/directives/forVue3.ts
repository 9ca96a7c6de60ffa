// A directive of Vue 2's, where Vue 3 patches.
import * as host from '#host'
import type { DirectiveBinding } from '@vue/runtime-core'
import { vue2FieldsOf } from '../../dialects'
import type { Vue2Directive, Vue2Instance, Vue2VNode, Vue3Instance, Vue3VNode } from '../../hosts'
import { isFunction, memoize } from '../../internals/utils'
import { standInOf } from '../tree/vue3AsVue2'
import { MOMENTS, type Hooks } from './forVue2'
import { withTracking } from './tracking'

/** What Vue 3 is given for a directive that a template of Vue 2's has bound. */
export interface BindingOfVue2 extends DirectiveBinding {
  original?: { directive: Vue2Directive; vnode: Vue2VNode }
}

/** What Vue 2's compiler would have made for a binding that a template of Vue 3's has made. */
export const describeBinding = (
  { name, def }: NonNullable<Hooks['__vue2']>,
  { value, arg, modifiers }: DirectiveBinding,
): Vue2Directive & { rawName: string } => ({
  ...{ name, def, value, arg, modifiers },
  // Vue 3's compiler keeps no source of a value.
  expression: value === undefined ? undefined : '_value',
  rawName: [`v-${name}${arg ? `:${arg}` : ''}`, ...Object.keys(modifiers)].join('.'),
})

/** The component whose template has the directive. Some directives call its member that `expression` names. */
function contextFor({ instance, value }: DirectiveBinding): Vue2Instance | undefined {
  const author = instance?.$ && standInOf(instance.$ as object as Vue3Instance)
  return isFunction(value) ? Object.create(author ?? null, { _value: { value } }) : author
}

function createDirectiveForVue3(given: object, name: string): Hooks {
  const def = withTracking(isFunction(given) ? { bind: given, update: given } : given) as Hooks

  function call(
    hook: string,
    elm: Element,
    binding: BindingOfVue2,
    ofVue3: Vue3VNode,
    old?: Vue3VNode,
  ): void {
    const { original, oldValue, modifiers } = binding
    if (original) {
      const vnode = Object.assign(original.vnode, { elm })
      return void def[hook]!(elm, { ...original.directive, def, oldValue, modifiers }, vnode, vnode)
    }
    const directive = { ...describeBinding({ name, def }, binding), oldValue }
    const context = contextFor(binding)
    const vnode = { ...vue2FieldsOf(ofVue3, binding), context }
    const oldBinding = old?.dirs?.[ofVue3.dirs!.indexOf(binding)]
    const oldVNode = oldBinding ? { ...vue2FieldsOf(old, oldBinding), context } : vnode
    def[hook]!(elm, directive, vnode, oldVNode)
  }

  const hooks = MOMENTS.filter(([hook]) => def[hook]).map(([hook, names]) => [
    names[names.length - 1],
    (...args: [Element, BindingOfVue2, Vue3VNode, Vue3VNode?]) => host.runVue2(() => call(hook, ...args)),
  ])
  return { ...Object.fromEntries(hooks), __vue2: { name, def } }
}

const byDefinition = /* @__PURE__ */ memoize((): Record<string, Hooks> => ({}))

export const directiveForVue3 = (def: object, name: string): Hooks =>
  (def as Hooks).__guestDirective ?? (byDefinition(def)[name] ??= createDirectiveForVue3(def, name))

const VUE3_MOUNT_HOOKS = ['created', 'beforeMount', 'mounted']

/** Whether it has hooks under Vue 2's names, and none that Vue 3 would call at a mount. */
export const isVue2Directive = (directive: object): boolean =>
  MOMENTS.some(([name]) => (directive as Hooks)[name]) &&
  !VUE3_MOUNT_HOOKS.some((name) => (directive as Hooks)[name])
