import { isVue2 } from './major'
import type { Vm } from './types'

type DirectiveHook = (
  el: unknown,
  binding: { instance?: Vm },
  vnode: { context?: Vm },
  ...rest: unknown[]
) => unknown

export type DirectiveHooks = Record<string, DirectiveHook | undefined>

/** For each stage of an element's life, its hooks: Vue 3's name, then the Vue 2 hook that runs it. */
export const DIRECTIVE_STAGES = [
  [
    ['created', 'bind'],
    ['beforeMount', 'bind'],
    ['mounted', 'inserted'],
  ],
  [
    ['beforeUpdate', 'update'],
    ['updated', 'componentUpdated'],
  ],
  [
    ['beforeUnmount', 'unbind'],
    ['unmounted', 'unbind'],
  ],
]

/** Vue 2 has no such hooks. It runs them just ahead of their neighbours. */
const VUE3_ONLY = ['created', 'beforeUnmount']

/**
 * A copy of `source` with its hooks under the running major's names alone.
 * With `trustDual`, a stage that has hooks of both majors is taken to handle
 * both already, whether or not their names pair up.
 */
export function translateDirective(source: DirectiveHooks, { trustDual = false } = {}): DirectiveHooks {
  const result = { ...source }
  const [native, foreign] = isVue2 ? [1, 0] : [0, 1]

  for (const stage of DIRECTIVE_STAGES) {
    const natives = stage.map((names) => source[names[native]])
    for (const name of stage.flat()) delete result[name]

    for (const names of stage) {
      const spelled = (major: number): DirectiveHook | undefined =>
        major && VUE3_ONLY.includes(names[0]) ? undefined : source[names[major]]
      const other = spelled(foreign)
      const handled = trustDual ? natives.some(Boolean) : natives.includes(other)
      const hook = spelled(native) || (!handled && other)
      if (hook) result[names[native]] = withOwner(hook, result[names[native]])
    }
  }
  if (process.env.NODE_ENV !== 'production') Object.assign(result, { lockstepSource: source })
  return result
}

/** Runs `hook`, after `ahead` even if that fails, with the owner where either major keeps it. */
const withOwner =
  (hook: DirectiveHook, ahead?: DirectiveHook): DirectiveHook =>
  (el, binding, vnode, ...rest) => {
    binding.instance ||= vnode.context
    // On @vue/compat, `context` is a getter and cannot be assigned.
    vnode.context ||= binding.instance
    let result
    try {
      ahead?.(el, binding, vnode, ...rest)
    } finally {
      result = hook(el, binding, vnode, ...rest)
    }
    return result
  }
