import { BEFORE_UNMOUNT, type Phase } from '../phases'
import { warn } from '../internals/utils'
import { hide } from '../internals/hidden'
import type { Hook, HookLists, Vm } from '../internals/types'
import { declaredHooks, moveOptionsHooksLast } from '../order/vue2'

/**
 * Appends to the list that Vue runs, `$options[name]`. Vue's own `onMounted`
 * would do, but it takes quadratic time to look for a duplicate.
 */
export const addHook = (vm: Vm, phase: Phase, hook: Hook): Hook => {
  const name = phase.vue2Name
  const lists = vm.$options as HookLists
  const declared = declaredHooks(vm)

  // In a host that chose no order, this phase takes Vue 3's. An event, unlike
  // a hook, still fires when it is added while `created` is running.
  if (!lists.lockstep) {
    vm[`_lockstep${name}`] ||= vm.$on(
      'hook:created',
      hide(() => moveOptionsHooksLast(vm, name, declared)),
    )
  }

  if (process.env.NODE_ENV !== 'production') hook = warnIfMissed(vm, phase, hook)
  // The declared list is shared with other instances, so it must not grow.
  if (lists[name] === declared[name]) lists[name] = [...(lists[name] || []), hook]
  else lists[name]!.push(hook)
  return hook
}

/** Vue 2 fixes a list's length when the phase begins, and no field says that this one has. */
function warnIfMissed(vm: Vm, phase: Phase, hook: Hook): Hook {
  if (phase !== BEFORE_UNMOUNT || !vm._isMounted) return hook
  let ran = false
  const watched: Hook = (...args) => ((ran = true), hook(...args))
  vm._scope.cleanups.push(() => {
    if (!ran && !watched.hidden) {
      warn('onBeforeUnmount was called too late to run: that phase had begun. Call it in setup().')
    }
  })
  return watched
}
