import type { VNode } from 'vue-demi'
import { checkDefinition } from '../../internals/arguments'
import type { ComponentInstance } from '../../internals/target'
import { isFunction } from '../../internals/utils'
import type { DirectiveHooks } from './names'
import { translateDirective } from './translate'

/** What a directive's hook learns about its use, on both majors. */
export interface DirectiveBinding<Value> {
  /** The component whose template holds the directive. */
  instance: ComponentInstance
  value: Value
  oldValue: Value | undefined
  arg?: string
  modifiers: Partial<Record<string, boolean>>
}

/** One hook of a directive. */
export type DirectiveHook<El, Value> = (
  el: El,
  binding: DirectiveBinding<Value>,
  vnode: VNode & { context: ComponentInstance },
  previous: VNode | null,
) => unknown

type Vue3HookName =
  'created' | 'beforeMount' | 'mounted' | 'beforeUpdate' | 'updated' | 'beforeUnmount' | 'unmounted'
type Vue2HookName = 'bind' | 'inserted' | 'update' | 'componentUpdated' | 'unbind'

/** A directive's hooks, in either major's spelling. */
export type DirectiveDefinition<El, Value> = {
  [Name in Vue2HookName | Vue3HookName]?: DirectiveHook<El, Value>
} & {
  /** Vue 3 only: track the value deeply. */
  deep?: boolean
  /** Vue 3 only: the attributes to render on the server. */
  getSSRProps?: (binding: DirectiveBinding<Value>, vnode: VNode) => Record<string, unknown> | undefined
}

/** What `defineDirective` returns. 2.7's own `ObjectDirective` does not fit its `directives` option. */
export interface Directive<El, Value> {
  mounted?: (el: El, binding: { value: Value }) => void
  inserted?: () => void
}

/**
 * Makes a directive that runs on both majors, from either one's hooks. A function stands for `mounted` and `updated`.
 *
 * @example
 * const vFocus = defineDirective({ mounted: (el) => el.focus() })
 */
export function defineDirective<El = HTMLElement, Value = unknown>(
  definition: DirectiveDefinition<El, Value> | DirectiveHook<El, Value>,
): Directive<El, Value> {
  checkDefinition(definition)
  const hooks = isFunction(definition) ? { mounted: definition, updated: definition } : definition
  return translateDirective(hooks as DirectiveHooks)
}
