import { override } from '../override'
import type { Pause, Vm, Vue2Scope, Vue2Watcher } from '../types'

const watchersOf = (scope: Vue2Scope): Vue2Watcher[] =>
  scope.effects.concat((scope.scopes || []).flatMap(watchersOf))

/** The component's pause, begun now unless one is under way. */
export const pauseOf = (vm: Vm): Pause => (vm._lockstepPause ||= createPause(vm))

function createPause(vm: Vm): Pause {
  const gated = new Set<Vue2Watcher>()
  const held = new Set<Vue2Watcher>()
  const placeholder = vm.$vnode
  // The parent's patch sets the props that are listed here.
  const restorePropKeys = override(vm.$options, '_propKeys', () => [])
  const restores: (() => unknown)[] = []

  function gate(watcher: Vue2Watcher): void {
    const hold = (): unknown => held.add(watcher)
    gated.add(watcher)
    // `update` stops a change from queueing the watcher; the others stop one that was queued before.
    restores.push(
      override(watcher, 'update', () => hold),
      override(watcher, 'before', () => undefined),
      override(watcher, 'run', () => () => {
        hold()
        // The scheduler calls `updated` for every queued watcher that is its component's `_watcher`.
        if (vm._watcher === watcher) restores.push(override(vm, '_watcher', () => Object.create(watcher)))
      }),
    )
  }

  return {
    depth: 0,
    hold() {
      for (const watcher of watchersOf(vm._scope)) {
        // A computed value is lazy. So is `watch()`, but that has an `update` of its own.
        const isComputed = watcher.lazy && watcher.update === Object.getPrototypeOf(watcher).update
        if (!isComputed && !gated.has(watcher)) gate(watcher)
      }
    },
    resume() {
      vm._lockstepPause = undefined
      restorePropKeys()
      // Props go in while the watchers are still held, so that each runs once.
      const vnode = vm.$vnode!
      if (vnode !== placeholder && vm._scope.active) vnode.data!.hook!.prepatch(vnode, vnode as never)
      for (const restore of restores) restore()
      if (vm._scope.active) for (const watcher of gated) if (held.has(watcher)) watcher.update()
    },
  }
}
