import { isDev } from '../../internals/dev'
import { fullInstance, internalInstanceOf } from '../../internals/instance'
import { major } from '../../internals/major'
import type { Handler } from '../../internals/utils'
import type { Vm } from '../../internals/vm'
import { hookNameAt, MOMENTS, type DirectiveHooks } from './names'

/** Vue 2 keeps the directive in `def` and its owner on the vnode. Vue 3 keeps them in `dir` and `instance`. */
interface Binding {
  def?: object
  dir?: object
  instance?: unknown
}

/**
 * Returns an object that has the hooks of `source` under the running major's names. Its other members read from and
 * write to `source`.
 */
export function translateDirective(source: DirectiveHooks): DirectiveHooks {
  const view = Object.create(source)
  const define = (key: string, descriptor: PropertyDescriptor): void =>
    void Object.defineProperty(view, key, { configurable: true, enumerable: true, ...descriptor })

  // As own properties, they survive a spread.
  for (const key of Object.keys(source)) {
    define(key, { get: () => source[key], set: (value) => Reflect.set(source, key, value) })
  }

  let due: string[] = []
  for (const moment of MOMENTS) {
    const native = moment[major]
    const foreign = major === 'vue2' ? moment.vue3 : moment.vue2
    // The other major's name is hidden. Otherwise @vue/compat, or another copy of this package, would run the hook
    // again.
    if (foreign) define(foreign, { value: undefined, writable: true, enumerable: false })

    const name = hookNameAt(source, moment, major)
    if (name) due.push(name)
    if (native && due.length) {
      const hook = createHook(source, due)
      // `Vue3Timing` runs these two at their own moments.
      if (native === 'unbind') Object.assign(hook!, { parts: splitUnbind(source, due) })
      define(native, { value: hook, writable: true })
      due = []
    }
  }
  if (isDev) define('lockstepSource', { value: source })
  return view
}

function splitUnbind(source: DirectiveHooks, names: string[]): DirectiveHooks {
  const part = (name: string): string => (name === 'beforeUnmount' ? name : 'unmounted')
  return Object.fromEntries(names.map((name) => [part(name), createHook(source, [name])]))
}

/** Puts the component whose template holds the directive where each major keeps it. */
function shareOwner(binding: Binding, given: unknown): void {
  const vnode: { context?: unknown; ctx?: unknown } = Object(given)
  const owner = (binding.instance ??= vnode.context) as Vm | undefined
  // Vue 3 gives only what the component exposes. On @vue/compat, `context` is a getter and stays as it is.
  if (owner?.$emit)
    Reflect.set(vnode, 'context', major === 'vue2' ? (vnode.context ?? owner) : fullInstance(owner))
  if (major === 'vue2') vnode.ctx ??= owner && internalInstanceOf(owner)
}

/** A function has no names to translate, but finds its owner as the hooks of an object do. */
export const translateFunction =
  (directive: Handler): Handler =>
  (...args) => {
    shareOwner(Object(args[1]), args[2])
    return directive(...args)
  }

/** Runs the hooks of `source` that are called `names`. They find it, and its owner, where either major keeps them. */
function createHook(source: DirectiveHooks, names: string[]): DirectiveHooks[string] {
  return (...args) => {
    // A directive that calls one of its own hooks may pass fewer arguments than Vue does.
    const binding: Binding = Object(args[1])
    shareOwner(binding, args[2])

    const { def = source, dir = source } = binding
    binding.def = binding.dir = source
    try {
      return callInTurn(source, names, args)
    } finally {
      binding.def = def
      binding.dir = dir
    }
  }
}

/** A hook that fails does not stop the next. */
function callInTurn(source: DirectiveHooks, [name, ...rest]: string[], args: unknown[]): unknown {
  try {
    return source[name]?.(...args)
  } finally {
    if (rest.length) callInTurn(source, rest, args)
  }
}
