import { isDev } from '../internals/dev'
import { major } from '../internals/major'
import { hookNameAt, MOMENTS, type DirectiveHooks } from './names'

/** Vue 2 keeps the directive in `def` and its owner on the vnode. Vue 3 keeps them in `dir` and `instance`. */
interface Binding {
  def?: object
  dir?: object
  instance?: unknown
}

/** A view of `source` that has the running major's hook names. For all else it shows `source`, as that changes. */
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
    // Or @vue/compat, or another copy of the layer, would run it as well.
    if (foreign) define(foreign, { value: undefined, writable: true, enumerable: false })

    const name = hookNameAt(source, moment, major)
    if (name) due.push(name)
    if (native && due.length) {
      define(native, { value: createHook(source, due), writable: true })
      due = []
    }
  }
  if (isDev) define('lockstepSource', { value: source })
  return view
}

/** Runs the hooks of `source` that are called `names`. They find it, and its owner, where either major keeps them. */
function createHook(source: DirectiveHooks, names: string[]): DirectiveHooks[string] {
  return (...args) => {
    // A directive that calls one of its own hooks may pass fewer arguments than Vue does.
    const binding: Binding = Object(args[1])
    const vnode: { context?: unknown } = Object(args[2])
    // On @vue/compat, `context` is a getter and cannot be assigned.
    vnode.context ||= binding.instance
    binding.instance = vnode.context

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
