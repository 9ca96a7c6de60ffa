// Vue 2 calls `bind` and `update` inside a render, which so depends on what they read. A directive that translates its
// element's text counts on that. Across the border nothing is rendering, so each binding gets a watcher of its own.
import type { Vue2Directive, Vue2VNode } from '../../hosts'
import { memoize, noop, type Stop } from '../../internals/utils'

type Binding = Vue2Directive & { rawName?: string }

type Hook = (el: Node, binding: Binding, vnode: Vue2VNode, old: Vue2VNode) => void

type Hooks = Partial<Record<'bind' | 'update' | 'unbind', Hook>>

/** `def`, with its `update` called again when state changes that it or `bind` has read. */
export function withTracking(def: object): object {
  const { bind, update, unbind }: Hooks = def
  if (!update) return def
  const watchersOf = memoize((): Record<string, Stop | undefined> => ({})) as (
    el: Node,
  ) => Record<string, Stop | undefined>

  const tracked =
    (hook: Hook): Hook =>
    (el, binding, vnode, old) => {
      if (!vnode.context?.$watch) return hook.call(def, el, binding, vnode, old)
      const failures: unknown[] = []
      let run = (): void => {
        try {
          hook.call(def, el, binding, vnode, old)
        } catch (error) {
          // The watcher would report it as an error of its own.
          failures.push(error)
        }
      }
      watchersOf(el)[binding.rawName!]?.()
      watchersOf(el)[binding.rawName!] = vnode.context.$watch(() => run(), noop)
      run = () => update.call(def, el, { ...binding, oldValue: binding.value }, vnode, vnode)
      if (failures.length) throw failures[0]
    }

  const stopAndUnbind: Hook = (el, binding, ...rest) => {
    watchersOf(el)[binding.rawName!]?.()
    unbind?.call(def, el, binding, ...rest)
  }
  return Object.assign(Object.create(def), {
    bind: bind && tracked(bind),
    update: tracked(update),
    unbind: stopAndUnbind,
  })
}
