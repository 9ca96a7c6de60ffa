import { override } from '../../internals/override'
import { patchWithin, type Vue2Vm } from '../../internals/vue2'
import type { Overrides, Hold } from './overrides'

interface Watcher {
  vm?: Rendering
  active: boolean
  lazy: boolean
  /** Only `watch()` and its kin set this. */
  noRecurse?: boolean
  update(): void
}

interface WatcherScope {
  effects: Watcher[]
  scopes?: WatcherScope[]
}

interface Rendering extends Vue2Vm {
  /** The render watcher. */
  _watcher?: Watcher | null
}

export const ownerOf = (vm: Vue2Vm): object => vm

export function createHold(vm: Vue2Vm, overrides: Overrides): Hold {
  const placeholder = vm.$vnode
  const { propsData } = vm.$options
  // The parent's patch sets the props that are listed here.
  const letPropsIn = overrides.put(vm.$options, '_propKeys', { value: [] })
  const letElementUpdate = holdRootElement(vm, overrides)

  return {
    gateEffects() {
      for (const watcher of watchersOf(vm._scope as unknown as WatcherScope)) {
        if (overrides.isNew(watcher)) holdWatcher(watcher, overrides)
      }
    },
    gateSlotHosts() {
      for (const { _watcher: render } of slotRenderersOf(vm)) {
        if (render && overrides.isNew(render)) holdWatcher(render, overrides)
      }
    },
    resume() {
      letPropsIn()
      letElementUpdate()
      // Vue's `getPropDefaultValue` reuses the current value of a prop if `propsData` had none before either.
      vm.$options.propsData = propsData
      // Props go in while the watchers are still held, so that each runs once.
      const latest = vm.$vnode!
      if (latest !== placeholder) patchWithin(vm.$options.parent!, placeholder!, latest)
      overrides.removeAll()
    },
  }
}

/**
 * The parent's patch also puts attributes, classes and directives on the root element, unless Vue's `isPatchable` finds
 * no element. That function reads `_vnode` just after `updateChildComponent` has set `_parentListeners`. So for that
 * one read, `_vnode` is an empty tree.
 */
function holdRootElement(vm: Vue2Vm, overrides: Overrides): () => void {
  let listeners = vm.$options._parentListeners
  const removeOverride = overrides.put(vm.$options, '_parentListeners', {
    get: () => listeners,
    set(latest) {
      listeners = latest
      // Keep-alive is showing the component again, and binds the directives anew.
      if (vm._inactive) return
      const restore = override(vm, '_vnode', { get: () => (restore(), {}) })
    },
  })
  return () => {
    removeOverride()
    vm.$options._parentListeners = listeners
  }
}

const watchersOf = ({ effects, scopes = [] }: WatcherScope): Watcher[] => [
  ...effects,
  ...scopes.flatMap(watchersOf),
]

/** A component renders the content of its plain slots itself. A scoped slot is run by the one that it is given to. */
function slotRenderersOf(vm: Vue2Vm): Rendering[] {
  const authors = new Set([vm])
  const visit = (child: Vue2Vm): void => {
    const placeholder = child.$vnode as { context: Vue2Vm; data: { scopedSlots?: object } } | undefined
    if (placeholder?.data.scopedSlots && authors.has(placeholder.context)) authors.add(child)
    child.$children.forEach(visit)
  }
  vm.$children.forEach(visit)
  authors.delete(vm)
  return [...authors]
}

export function holdWatcher(watcher: Watcher, overrides: Overrides): void {
  // A computed value must stay fresh. It is lazy, but so is `watch()`.
  if (watcher.lazy && !('noRecurse' in watcher)) return
  // Early releases of 2.7 run a stopped watcher if its component is being destroyed.
  function wake(): void {
    if (watcher.active) watcher.update()
  }
  const hold = (): void => overrides.wakeLater(wake)
  // `update` keeps a change from queueing the watcher. The others stop one that was queued before.
  overrides.put(watcher, 'update', { value: hold })
  overrides.put(watcher, 'before', { value: undefined })
  overrides.put(watcher, 'run', {
    value() {
      hold()
      // The scheduler calls `updated` for each queued watcher that is its component's `_watcher`.
      if (watcher.vm?._watcher === watcher)
        overrides.put(watcher.vm, '_watcher', { value: Object.create(watcher) })
    },
  })
}
