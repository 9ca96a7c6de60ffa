// Vue 2 runs `beforeCreate` first. In order 'vue3' it is made to skip the hooks, which then run after `setup`.
import { claim, CREATION } from '../internals/claims'
import { globalOptionsIn, hooksIn, type Options } from '../internals/definition'
import { hide } from '../internals/hidden'
import { override } from '../internals/override'
import { isToolHook } from '../internals/tooling'
import { noop } from '../internals/utils'
import type { Hook } from '../internals/vm'
import { invokeHooks, runAsCurrent, type Vue2Vm } from '../internals/vue2'

/** All is done for each instance, since build tools go on changing a definition. */
export const prepareCreation = noop

export function alignCreation(vm: Vue2Vm, lead: Hook): void {
  const options = vm.$options
  const running = hooksIn(options, 'beforeCreate')
  if (options.lockstep !== 'vue3' || running[running.length - 1] === lead || !claim(vm, CREATION)) return

  // Routers and stores attach themselves in a global mixin, and CSS modules in a tool's hook. `setup` needs them all.
  const globals = hooksIn(globalOptionsIn(options), 'beforeCreate')
  const moved = running
    .slice(running.indexOf(lead) + 1)
    .filter((hook) => !globals.includes(hook) && !isToolHook(hook, 'beforeCreate'))
  if (!moved.length) return

  for (const hook of moved) skipOnce(running, hook)
  afterSetup(options, () => runAsCurrent(vm, () => invokeHooks(vm, 'beforeCreate', moved)))
}

/**
 * Vue is iterating over `running`, which all instances share. A stand-in takes
 * the hook's turn and puts it back, so that no user code ever sees the swap.
 */
function skipOnce(running: Hook[], hook: Hook): void {
  const index = running.indexOf(hook)
  running[index] = hide(() => {
    running[index] = hook
  })
}

/**
 * Calls `then` when the props and the bindings of `setup` are on the instance, and its methods and data
 * are not. Vue calls nothing there; all that it does is read `setup`, and then `methods`. Adding
 * a `setup` where there is none will not do, as that ends the caller's current instance.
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
