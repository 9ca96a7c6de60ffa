import { isFunction } from '../internals/utils'
import { isVue2 } from '../internals/major'
import type { Vm } from '../internals/types'

type DirectiveHook = (el: unknown, binding: { instance?: Vm }, vnode: { context?: Vm }) => unknown

export type DirectiveHooks = Record<string, DirectiveHook | undefined>

/**
 * Vue 3's hook, then Vue 2's, then a hook that Vue 2 lacks and runs just ahead of that one.
 * The rows pair up: two for mounting, and two for updating. `+isVue2` is the running major's column.
 */
export const DIRECTIVE_HOOKS: string[][] = [
  ['beforeMount', 'bind', 'created'],
  ['mounted', 'inserted'],
  ['beforeUpdate', 'update'],
  ['updated', 'componentUpdated'],
  ['unmounted', 'unbind', 'beforeUnmount'],
]

/** A copy of `source`, with the running major's hook names. */
export const translateDirective = (source: DirectiveHooks): DirectiveHooks => {
  const result = { ...source }

  DIRECTIVE_HOOKS.forEach((names, row) => {
    // Code for both majors may give one function to either row of a pair. It gets no second call.
    const other = source[names[+!isVue2]]
    const hook =
      source[names[+isVue2]] || (other === source[DIRECTIVE_HOOKS[row ^ 1]?.[+isVue2]] ? undefined : other)
    const ahead = source[names[2]]
    for (const name of names) delete result[name]

    if (ahead && !isVue2) result[names[2]] = withOwner(ahead)
    if (hook || ahead) result[names[+isVue2]] = withOwner(hook, isVue2 ? ahead : undefined)
  })
  if (process.env.NODE_ENV !== 'production') Object.assign(result, { lockstepSource: source })
  return result
}

/** The same for whatever an app registers. A function has no names, and is left to Vue. */
export const translateIfObject = (directive: unknown): unknown =>
  !directive || isFunction(directive) ? directive : translateDirective(directive as DirectiveHooks)

/** Runs `hook`, after `ahead` even if that fails, with the owner where either major keeps it. */
const withOwner =
  (hook?: DirectiveHook, ahead?: DirectiveHook): DirectiveHook =>
  (...args) => {
    // On @vue/compat, `context` is a getter and cannot be assigned.
    args[1].instance = args[2].context ||= args[1].instance
    let result
    try {
      ahead?.(...args)
    } finally {
      result = hook?.(...args)
    }
    return result
  }
