// Watches Vue run a list of hooks, without changing what the list holds.
import type { Hook, Vm } from '../../internals/vm'

/** Which API a hook was registered with. */
export type HookApi = 'options' | 'composition'

/** Notes that a hook is about to run. Returns a function that takes the note back. */
export type Recorder = (vm: Vm, phase: string, api: HookApi) => () => void

const hooksBySpy = new WeakMap<object, Hook>()
const unwrap = (value: unknown): unknown => hooksBySpy.get(value as object) || value

/** Stands in for `hook`. Its properties, where Vue's scheduler keeps flags, are the hook's own. */
function spyOn(hook: Hook, around: (call: () => unknown, self: Vm) => unknown): Hook {
  const spy = new Proxy(hook, { apply: (_, self, args) => around(() => hook.apply(self, args), self) })
  hooksBySpy.set(spy, hook)
  return spy
}

/** A spy that calls `before` ahead of each run of `hook`. */
export const spyBefore = (hook: Hook, before: (self: Vm) => void): Hook =>
  spyOn(hook, (call, self) => {
    before(self)
    return call()
  })

export const isSpy = (hook: Hook): boolean => hooksBySpy.has(hook)

/**
 * Makes `owner[key]` hand out a view of its list. Reading an entry gives a spy;
 * writing and searching use the real hooks, since Vue finds them by identity.
 */
export function spyOnList(
  owner: object,
  key: string,
  around: (hook: Hook, call: () => unknown) => unknown,
  spies = new WeakMap<Hook, Hook>(),
): void {
  function spyFor(hook: Hook): Hook {
    if (!spies.has(hook))
      spies.set(
        hook,
        spyOn(hook, (call) => around(hook, call)),
      )
    return spies.get(hook)!
  }

  const handler: ProxyHandler<Hook[]> = {
    get(list, property) {
      const value = Reflect.get(list, property)
      if (['indexOf', 'includes', 'concat'].includes(property as string)) {
        return (...args: unknown[]) => value.apply(list, args.map(unwrap))
      }
      return value && /^\d+$/.test(String(property)) ? spyFor(value) : value
    },
    set: (list, property, value) => Reflect.set(list, property, unwrap(value)),
  }

  let view: Hook[] | undefined
  const set = (list?: Hook[]): void => {
    const hooks = list && [...list].map(unwrap)
    // A list that was copied from the view holds spies, or is the view itself.
    const real = list && hooks!.some((hook, index) => hook !== list[index]) ? (hooks as Hook[]) : list
    view = real && new Proxy(real, handler)
  }
  set(Reflect.get(owner, key))
  Object.defineProperty(owner, key, { configurable: true, enumerable: true, get: () => view, set })
}
