import { noop } from '../internals/utils'
import type { CreateGates, Effect, Vue2Watcher } from '../internals/types'

export const createGates: CreateGates = (vm, shadow, held) => {
  const placeholder = vm.$vnode
  // The parent's patch sets the props that are listed here.
  const restorePropKeys = shadow(vm.$options, '_propKeys', noop)

  const gate = (watcher: Vue2Watcher): void => {
    // A computed value is lazy. So is `watch()`, which alone sets `noRecurse`.
    if (watcher.lazy && !('noRecurse' in watcher)) return
    const wake = (): void => watcher.update()
    // `update` keeps a change from queueing the watcher; the others stop one that was queued before.
    shadow(watcher, 'update', () => () => held.add(wake))
    shadow(watcher, 'before', noop)
    shadow(watcher, 'run', () => () => {
      held.add(wake)
      // The scheduler calls `updated` for each queued watcher that is its component's `_watcher`.
      if (vm._watcher === watcher) shadow(vm, '_watcher', () => Object.create(watcher))
    })
  }

  const passProps = (then: () => void): void => {
    restorePropKeys()
    // As `<keep-alive>` does when it brings a component back.
    if (vm.$vnode !== placeholder) vm.$vnode!.data!.hook!.prepatch(vm.$vnode!, vm.$vnode as never)
    then()
  }
  return [gate as (effect: Effect) => void, passProps]
}
