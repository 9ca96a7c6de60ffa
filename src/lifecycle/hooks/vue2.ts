import { isDev, warn } from '../../internals/dev'
import { remove } from '../../internals/utils'
import type { Hook } from '../../internals/vm'
import { declaredHooks, hooksOf, type Vue2Vm } from '../../internals/vue2'
import { BEFORE_UNMOUNT, type Phase } from '../../internals/phases'

/** Vue's own `onMounted` would do, but it takes quadratic time to look for a duplicate. */
export function addHook(vm: Vue2Vm, phase: Phase, hook: Hook): Hook {
  const entry = isDev && phase === BEFORE_UNMOUNT && vm._isMounted ? warnIfMissed(vm, hook) : hook
  const hooks = hooksOf(vm, phase)
  // The declared list is shared with other instances, so it must not grow.
  if (hooks && hooks !== declaredHooks(vm)[phase.vue2Name]) hooks.push(entry)
  else vm.$options[phase.vue2Name] = hooks ? [...hooks, entry] : [entry]
  return entry
}

export function removeHook(
  vm: Vue2Vm & { _removeHook?(phase: Phase, entry: Hook): void },
  phase: Phase,
  entry: Hook,
): void {
  // A guest keeps its hooks in Vue 3's lists.
  if (vm._removeHook) vm._removeHook(phase, entry)
  else remove(hooksOf(vm, phase), entry)
}

/** Vue 2's `callHook` reads a list's length once, at the start. No field tells whether `beforeDestroy` has started. */
function warnIfMissed(vm: Vue2Vm, hook: Hook): Hook {
  let hasRun = false
  const watched: Hook = () => {
    hasRun = true
    return hook()
  }
  vm._scope.cleanups.push(() => {
    if (!hasRun && !watched.hidden) {
      warn('onBeforeUnmount was called too late to run: that phase had begun. Call it in setup().')
    }
  })
  return watched
}
