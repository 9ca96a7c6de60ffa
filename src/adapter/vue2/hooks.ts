import { toVue2Name, type Phase } from '../../phases'
import { warn } from '../../shared'
import { hide } from '../hidden'
import type { Hook, Vm, Vue2HookLists } from '../types'
import { declaredHooks, moveOptionsHooksLast } from './order'

/** Vue 2 has only the public instance. */
export const fullInstance = (vm: Vm): Vm => vm

/**
 * Appends to the list that Vue runs, `$options[name]`. Vue's own `onMounted`
 * would do, but it takes quadratic time to look for a duplicate.
 */
export function addHook(vm: Vm, phase: Phase, hook: Hook): Hook {
  const name = toVue2Name(phase)
  const lists = vm.$options as Vue2HookLists
  const declared = declaredHooks(vm)[name]

  // In a host that chose no order, this phase takes Vue 3's. An event, unlike
  // a hook, still fires when it is added while `created` is running.
  if (!lists.lockstepOrder) {
    ;(vm._lockstepHooked ||= {})[name] ||= vm.$on(
      'hook:created',
      hide(() => moveOptionsHooksLast(vm, name, declared)),
    )
  }

  // The declared list is shared with other instances, so it must not grow.
  if (lists[name] === declared) lists[name] = [...(declared || [])]
  lists[name]!.push(process.env.NODE_ENV !== 'production' ? (hook = warnIfMissed(vm, phase, hook)) : hook)
  return hook
}

export const hooksOf = (vm: Vm, phase: Phase): Hook[] | undefined =>
  (vm.$options as Vue2HookLists)[toVue2Name(phase)]

/** Vue 2 fixes a list's length when the phase begins, and no field says that this one has. */
function warnIfMissed(vm: Vm, phase: Phase, hook: Hook): Hook {
  if (phase !== 'beforeUnmount' || !vm._isMounted) return hook
  let ran = false
  const watched: Hook = (...args) => ((ran = true), hook(...args))
  vm._scope.cleanups.push(() => {
    if (!ran && !watched.hidden) {
      warn('onBeforeUnmount was called too late to run: that phase had begun. Call it in setup().')
    }
  })
  return watched
}
