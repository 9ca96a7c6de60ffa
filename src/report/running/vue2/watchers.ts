// Vue 2 calls a watcher of an array when the array is changed in place. Vue 3 does so only with `deep`.
import { isFunction } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { attempt } from '../../guard'
import { note } from '../../note'
import { isBuiltIn } from '../../vue2'

interface WatchOptions {
  deep?: boolean
  /** In development, told of each change that the watcher depends on. */
  onTrigger?(event: { target?: unknown }): void
}

interface Watching extends Vue2Vm {
  /** The `watch` option comes through this too. */
  $watch(source: unknown, callback: unknown, options?: WatchOptions): unknown
}

export function watchWatchers(Vue: Vue2App): void {
  const prototype = Vue.prototype as Watching
  const { $watch } = prototype
  prototype.$watch = function (source, callback, options) {
    if (!isFunction(callback) || options?.deep) return $watch.call(this, source, callback, options)

    const vm = this
    // Vue does not call back after each change, so the set must not keep its arrays alive.
    let changed = new WeakSet<object>()
    function onTrigger(event: { target?: unknown }): void {
      if (Array.isArray(event.target)) changed.add(event.target)
      options?.onTrigger?.(event)
    }
    function inspectAndCall(...args: unknown[]): unknown {
      const [value, old] = args
      // Vue 2 also calls back with an unchanged array if something else that the getter reads has changed.
      attempt(() => {
        const isInPlace =
          value === old && Array.isArray(value) && [value, ...value].some((item) => changed.has(item))
        if (isInPlace && !isBuiltIn(vm)) noteWatcher(vm, source)
      })
      changed = new WeakSet()
      return (callback as Hook).apply(vm, args)
    }
    return $watch.call(this, source, inspectAndCall, { ...options, onTrigger })
  }
}

function noteWatcher(vm: Vue2Vm, source: unknown): void {
  const name = typeof source === 'string' ? source : '(getter)'
  const fix = `Add deep: true to the watcher of ${name}. Vue 3 does not call it for a change inside the array.`
  note(vm, { kind: 'array-watcher', phase: name, fix, blocks: true }, ({ watch }) => name in Object(watch))
}
