import { isDev } from '../../internals/dev'
import { isVue2, major } from '../../internals/major'
import type { Handler } from '../../internals/utils'
import type { Binding, CallHook } from './call'
import { hookNameAt, MOMENTS, type DirectiveHooks } from './names'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

const callHook: CallHook = isVue2 ? vue2.callHook : vue3.callHook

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

/** A function has no names to translate, but gets the same arguments as the hooks of an object. */
export const translateFunction =
  (directive: Handler): Handler =>
  (...args) =>
    callHook(directive, args)

/** Runs the hooks of `source` that are called `names`. They find it where either major keeps them. */
function createHook(source: DirectiveHooks, names: string[]): DirectiveHooks[string] {
  return (...args) => {
    // A directive that calls one of its own hooks may pass fewer arguments than Vue does.
    const binding: Binding = Object(args[1])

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
    return callHook((...given) => source[name]?.(...given), args, name)
  } finally {
    if (rest.length) callInTurn(source, rest, args)
  }
}
