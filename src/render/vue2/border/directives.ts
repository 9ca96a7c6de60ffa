// Directives across the border: Vue 3's in the host's templates, and the host's on a guest in a slot.
import { createVNode, vShow, type DirectiveBinding } from '@vue/runtime-dom'
import { camelize, capitalize } from '@vue/shared'
import { elementProps, findAsset, HOOKS_OF_VUE2_DIRECTIVE } from '../../../dialects'
import { isFunction, memoize, type Handler } from '../../../internals/utils'
import type { VNode } from '../guestTypes'
import type { HostDirective, HostVm, HostVNode } from '../hostTypes'
import { createHostVNode } from '../hostVue'
import { traverse } from '../reactivity'
import { untracked } from '../reactivity/source'
import { instanceOf } from './hostInstance'

type Hooks = Record<string, Handler | undefined> & { deep?: boolean; __guestDirective?: Hooks }

const MOMENTS = /* @__PURE__ */ Object.entries(HOOKS_OF_VUE2_DIRECTIVE)

/** Whether it has hooks under Vue 3's names, and none under Vue 2's. */
export const isGuestDirective = (directive: object): boolean =>
  MOMENTS.some(([, names]) => names.some((name) => (directive as Hooks)[name])) &&
  !MOMENTS.some(([name]) => (directive as Hooks)[name])

function bindingFor(dir: Hooks, given: HostDirective, vm: HostVm | undefined): DirectiveBinding {
  const { value, oldValue, arg, modifiers = {} } = given
  if (dir.deep) traverse(value)
  return { dir, instance: vm, value, oldValue, arg, modifiers } as unknown as DirectiveBinding
}

/** What Vue 3 would have made for the element of `hostVNode`. */
function vnodeFor(el: Element, { data, context }: HostVNode, binding: DirectiveBinding): VNode {
  const vnode = createVNode(el.localName, data && elementProps(data)) as VNode
  return Object.assign(vnode, { el, dirs: [binding], ctx: context?.$refs ? instanceOf(context) : null })
}

/** A directive of Vue 3's, for the host's templates. */
export const directiveForHost = /* @__PURE__ */ memoize((directive: object): object => {
  const hooks = (isFunction(directive) ? { mounted: directive, updated: directive } : directive) as Hooks
  const callHooks =
    (names: string[]) =>
    (el: Element, given: HostDirective, hostVNode: HostVNode, old: HostVNode): void => {
      const binding = bindingFor(hooks, given, hostVNode.context)
      untracked(() => {
        const previous =
          'oldValue' in given && names[0] !== 'beforeUnmount' ? vnodeFor(el, old, binding) : null
        for (const name of names) hooks[name]?.(el, binding, vnodeFor(el, hostVNode, binding), previous)
      })
    }
  return {
    ...Object.fromEntries(MOMENTS.map(([name, names]) => [name, callHooks(names)])),
    __guestDirective: hooks,
  }
})

interface BindingOfHost extends DirectiveBinding {
  given: HostDirective
  hostVNode: HostVNode
}

/** A directive of the host's, for Vue 3's renderer. */
const directiveForGuest = /* @__PURE__ */ memoize((def: Hooks): Hooks => {
  const callHook =
    (name: string) =>
    (el: Element, { given, oldValue, modifiers, hostVNode }: BindingOfHost): unknown =>
      def[name]?.(
        el,
        { ...given, def, oldValue, modifiers },
        Object.assign(hostVNode, { elm: el }),
        hostVNode,
      )
  return Object.fromEntries(
    MOMENTS.map(([name, names]) => [names[names.length - 1], callHook(name)]),
  ) as Hooks
})

/** Looks where the host's `normalizeDirectives` does. */
function definitionOf({ name, def }: HostDirective, vm: HostVm | undefined): Hooks {
  const inSetup = vm?._setupState?.[`v${capitalize(camelize(name))}`]
  const found = def ?? inSetup ?? findAsset(vm?.$options.directives, name) ?? {}
  return (isFunction(found) ? { bind: found, update: found } : found) as Hooks
}

interface SplitDirectives {
  dirs: DirectiveBinding[]
  rest: HostDirective[]
}

export const NO_DIRECTIVES: SplitDirectives = { dirs: [], rest: [] }

export const withDirectives = (hostVNode: HostVNode, directives: HostDirective[]): HostVNode =>
  createHostVNode({ ...hostVNode, data: { ...hostVNode.data, directives } })

/**
 * The directives of `hostVNode` as Vue 3's `dirs`, and the rest, which the host must apply. With `takesAll` there
 * is no rest. `v-show` becomes Vue 3's, which plays the transition that a guest puts around it.
 */
export function splitDirectives(hostVNode: HostVNode, takesAll: boolean): SplitDirectives {
  const { context, data } = hostVNode
  if (!data?.directives) return NO_DIRECTIVES
  const dirs: DirectiveBinding[] = []
  const rest: HostDirective[] = []
  for (const given of data.directives) {
    const def = given.name === 'show' ? (vShow as unknown as Hooks) : definitionOf(given, context)
    const dir = def.__guestDirective ?? (isGuestDirective(def) ? def : undefined)
    if (dir) dirs.push(bindingFor(dir, given, context))
    else if (takesAll)
      dirs.push(Object.assign(bindingFor(directiveForGuest(def), given, context), { given, hostVNode }))
    else rest.push(given)
  }
  return { dirs, rest }
}
