import { isDev } from '../../../internals/dev'
import { renderingInstance } from '../component/current'
import type { Instance, PublicInstance } from '../component/instance'
import { publicFaceOf } from '../component/expose'
import { callWithAsyncErrorHandling, ErrorCodes } from '../errors/handle'
import { warn } from '../errors/warn'
import { traverse } from '../reactivity/traverse'
import { isFunction, NO_DATA, type Data } from '../shared/values'
import type { VNode } from './vnode'

export interface DirectiveBinding<Value = unknown> {
  instance: PublicInstance | null
  value: Value
  oldValue: Value | undefined
  arg?: string
  modifiers: Record<string, boolean | undefined>
  dir: ObjectDirective
}

export type DirectiveHook<El = HTMLElement, Value = unknown> = {
  // A method, so that a directive may ask for a narrower element or value.
  hook(el: El, binding: DirectiveBinding<Value>, vnode: VNode, previous: VNode | null): void
}['hook']

export type DirectivePhase =
  'created' | 'beforeMount' | 'mounted' | 'beforeUpdate' | 'updated' | 'beforeUnmount' | 'unmounted'

export type ObjectDirective<El = HTMLElement, Value = unknown> = {
  [Phase in DirectivePhase]?: DirectiveHook<El, Value>
} & {
  deep?: boolean
  getSSRProps?(binding: DirectiveBinding<Value>, vnode: VNode): Data | undefined
}

export type Directive<El = HTMLElement, Value = unknown> =
  ObjectDirective<El, Value> | DirectiveHook<El, Value>

export type DirectiveArguments = [
  directive: Directive | undefined,
  value?: unknown,
  arg?: string,
  modifiers?: Record<string, boolean>,
][]

/** Adds directives to a vnode. Call it in a render function. */
export function withDirectives<Node extends VNode>(vnode: Node, directives: DirectiveArguments): Node {
  if (!renderingInstance) {
    if (isDev) warn('withDirectives can only be used inside render functions.')
    return vnode
  }
  const instance = publicFaceOf(renderingInstance)
  const bindings = [...(vnode.dirs ?? [])]
  for (const [given, value, arg, modifiers = NO_DATA as Record<string, boolean>] of directives) {
    if (!given) continue
    const dir = (isFunction(given) ? { mounted: given, updated: given } : given) as ObjectDirective
    if (dir.deep) traverse(value)
    bindings.push({ dir, instance, value, oldValue: undefined, arg, modifiers })
  }
  vnode.dirs = bindings
  return vnode
}

export function callDirectives(
  vnode: VNode,
  previous: VNode | null,
  parent: Instance | null,
  phase: DirectivePhase,
): void {
  vnode.dirs?.forEach((binding, index) => {
    if (previous?.dirs) binding.oldValue = previous.dirs[index]?.value
    const args = [vnode.el, binding, vnode, previous]
    callWithAsyncErrorHandling(binding.dir[phase], parent, ErrorCodes.DIRECTIVE_HOOK, args)
  })
}
