import { override } from '../internals/override'
import { patchWithin, type Vue2Vm } from '../internals/vue2'
import type { Gates, Hold } from './gates'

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

export function createHold(vm: Vue2Vm, gates: Gates): Hold {
  const placeholder = vm.$vnode
  const { propsData } = vm.$options
  // The parent's patch sets the props that are listed here.
  const letPropsIn = gates.put(vm.$options, '_propKeys', { value: [] })
  const letElementUpdate = holdRootElement(vm, gates)

  return {
    gateEffects() {
      for (const watcher of watchersOf(vm._scope as unknown as WatcherScope)) {
        if (gates.isNew(watcher)) gateWatcher(watcher, gates)
      }
    },
    gateSlotHosts() {
      for (const { _watcher: render } of slotHostsOf(vm)) {
        if (render && gates.isNew(render)) gateWatcher(render, gates)
      }
    },
    resume() {
      letPropsIn()
      letElementUpdate()
      // Vue keeps a prop's value if this says that it had none before either.
      vm.$options.propsData = propsData
      // Props go in while the watchers are still held, so that each runs once.
      const latest = vm.$vnode!
      if (latest !== placeholder) patchWithin(vm.$options.parent!, placeholder!, latest)
      gates.open()
    },
  }
}

/**
 * The parent's patch also puts attributes, classes and directives on the root element, unless `isPatchable` finds
 * none. That reads `_vnode` once, after `updateChildComponent` has set `_parentListeners`, and is shown an empty tree.
 */
function holdRootElement(vm: Vue2Vm, gates: Gates): () => void {
  let listeners = vm.$options._parentListeners
  const removeGate = gates.put(vm.$options, '_parentListeners', {
    get: () => listeners,
    set(latest) {
      listeners = latest
      // Keep-alive is showing the component again, and binds the directives anew.
      if (vm._inactive) return
      const restore = override(vm, '_vnode', { get: () => (restore(), {}) })
    },
  })
  return () => {
    removeGate()
    vm.$options._parentListeners = listeners
  }
}

const watchersOf = ({ effects, scopes = [] }: WatcherScope): Watcher[] => [
  ...effects,
  ...scopes.flatMap(watchersOf),
]

/** A component renders the content of its plain slots itself. A scoped slot is run by the one that it is given to. */
function slotHostsOf(vm: Vue2Vm): Rendering[] {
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

export function gateWatcher(watcher: Watcher, gates: Gates): void {
  // A computed value must stay fresh. It is lazy, but so is `watch()`.
  if (watcher.lazy && !('noRecurse' in watcher)) return
  // Early releases of 2.7 run a stopped watcher if its component is being destroyed.
  function wake(): void {
    if (watcher.active) watcher.update()
  }
  const hold = (): void => gates.wakeLater(wake)
  // `update` keeps a change from queueing the watcher. The others stop one that was queued before.
  gates.put(watcher, 'update', { value: hold })
  gates.put(watcher, 'before', { value: undefined })
  gates.put(watcher, 'run', {
    value() {
      hold()
      // The scheduler calls `updated` for each queued watcher that is its component's `_watcher`.
      if (watcher.vm?._watcher === watcher)
        gates.put(watcher.vm, '_watcher', { value: Object.create(watcher) })
    },
  })
}
