import { isDev } from '../internals/dev'
import { major } from '../internals/major'
import { hookNameAt, MOMENTS, type DirectiveHooks } from './names'

interface Binding {
  instance?: unknown
}

/** A view of `source`, with the running major's hook names. */
export function translateDirective(source: DirectiveHooks): DirectiveHooks {
  const view: DirectiveHooks = { ...source }
  let due: string[] = []
  for (const moment of MOMENTS) {
    const name = hookNameAt(source, moment, major)
    if (name) due.push(name)
    delete view[moment.vue3]
    if (moment.vue2) delete view[moment.vue2]

    const native = moment[major]
    if (native && due.length) {
      view[native] = createHook(source, due)
      due = []
    }
  }
  if (isDev) Object.assign(view, { lockstepSource: source })
  return view
}

/** Runs the hooks of `source` that are called `names`, with the owner where either major keeps it. */
function createHook(source: DirectiveHooks, names: string[]): DirectiveHooks[string] {
  return (...args) => {
    const [, binding, vnode] = args as [unknown, Binding, { context?: unknown }]
    // On @vue/compat, `context` is a getter and cannot be assigned.
    vnode.context ||= binding.instance
    binding.instance = vnode.context
    return callInTurn(source, names, args)
  }
}

/** A hook that fails does not stop the next. */
function callInTurn(source: DirectiveHooks, [name, ...rest]: string[], args: unknown[]): unknown {
  try {
    return source[name]!(...args)
  } finally {
    if (rest.length) callInTurn(source, rest, args)
  }
}
