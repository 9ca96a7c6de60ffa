// Vue 2 runs `beforeCreate` first. In order 'vue3' it is made to skip the hooks, which then run after `setup`.
import { claim, CREATION } from '../../internals/claims'
import { globalOptionsIn, hooksIn, type Options } from '../../internals/definition'
import { hide } from '../../internals/hidden'
import { override } from '../../internals/override'
import { isToolHook } from '../../internals/tooling'
import { noop } from '../../internals/utils'
import type { Hook } from '../../internals/vm'
import { invokeHooks, runAsCurrent, type Vue2Vm } from '../../internals/vue2'

/** The work is done for each instance, because build tools change a definition after it has been wrapped. */
export const prepareCreation = noop

export function alignCreation(vm: Vue2Vm, firstHook: Hook): void {
  const options = vm.$options
  const running = hooksIn(options, 'beforeCreate')
  if (options.lockstep !== 'vue3' || running[running.length - 1] === firstHook || !claim(vm, CREATION)) return

  // Routers and stores attach themselves in a global mixin, and CSS modules in a tool's hook. `setup` needs them all.
  const globals = hooksIn(globalOptionsIn(options), 'beforeCreate')
  const moved = running
    .slice(running.indexOf(firstHook) + 1)
    .filter((hook) => !globals.includes(hook) && !isToolHook(hook, 'beforeCreate'))
  if (!moved.length) return

  for (const hook of moved) skipOnce(running, hook)
  afterSetup(options, () => runAsCurrent(vm, () => invokeHooks(vm, 'beforeCreate', moved)))
}

/**
 * Vue's `callHook` is iterating over `running`, which all instances share. The hook is replaced by a function that only
 * puts it back, so user code never sees the changed list.
 */
function skipOnce(running: Hook[], hook: Hook): void {
  const index = running.indexOf(hook)
  running[index] = hide(() => {
    running[index] = hook
  })
}

/**
 * Calls `then` when the instance has its props and the bindings of `setup`, but no methods or data yet. Vue's
 * `initState` calls no hook at that point, so this uses its read of `$options.methods`. Adding a `setup` would not
 * work, because `initSetup` resets the current instance of the caller.
 */
function afterSetup(options: Options, then: () => void): void {
  const { setup } = options
  if (!setup) return beforeNextRead(options, 'setup', then)
  options.setup = (props, context) => {
    options.setup = setup
    try {
      return setup(props, context)
    } finally {
      beforeNextRead(options, 'methods', then)
    }
  }
}

function beforeNextRead(options: Options, key: string, then: () => void): void {
  const restore = override(options, key, {
    get() {
      restore()
      then()
      return options[key]
    },
  })
}
