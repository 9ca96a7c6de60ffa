import { isGuest } from '../../../internals/instance'
import { override } from '../../../internals/override'
import { memoize } from '../../../internals/utils'
import { handleError, isFromDefineAsyncComponent, type Vue2Vm } from '../../../internals/vue2'

/** The function that stands for an async component. Vue keeps the state of the load on it. */
interface Factory {
  (): { component: Promise<unknown> }
  resolved?: unknown
  error?: boolean
  errorComp?: unknown
}

interface VNode {
  asyncFactory?: Factory
  children?: VNode[]
  componentOptions?: { Ctor: { options: { abstract?: boolean } }; children?: VNode[] }
}

interface Updating extends Vue2Vm {
  _update(tree: VNode, hydrating?: boolean): void
}

/**
 * The factory of `defineAsyncComponent` returns its pending request when it is called again. Any other factory would
 * load a second time.
 */
async function reasonOf(factory: Factory): Promise<unknown> {
  try {
    if (isFromDefineAsyncComponent(factory)) await Promise.race([factory().component, undefined])
    return new Error('An async component failed to load, or timed out.')
  } catch (error) {
    return error
  }
}

/** The components that show the factory's placeholder. Each is told if the load fails. */
const waitingFor = /* @__PURE__ */ memoize((factory: Factory): Set<Vue2Vm> => {
  const waiting = new Set<Vue2Vm>()
  // Unless the load has ended, only the `reject` of Vue's `resolveAsyncComponent` reads this.
  const { errorComp } = factory
  const restore = override(factory, 'errorComp', {
    get() {
      restore()
      void reasonOf(factory)
        .then((error) => waiting.forEach((vm) => report(error, vm)))
        .then(() => waiting.clear())
      return errorComp
    },
  })
  return waiting
})

/** On Vue 3 the error is that of a child of `vm`, so `vm` hears of it too. */
function report(error: unknown, vm: Vue2Vm): void {
  if (vm._isDestroyed) return
  handleError(error, Object.create(vm, { $parent: { value: vm } }), 'async component loader')
}

function findLoads({ asyncFactory: factory, children, componentOptions }: VNode, vm: Vue2Vm): void {
  if (factory && !factory.resolved && !factory.error && !waitingFor(factory).has(vm)) {
    waitingFor(factory).add(vm)
    vm._scope.cleanups.push(() => waitingFor(factory).delete(vm))
  }
  // Vue leaves `<keep-alive>` and `<transition>` out of `$children`, so their parent looks into their trees.
  const content = componentOptions?.Ctor.options.abstract ? componentOptions.children : children
  if (content) for (const child of content) findLoads(child, vm)
}

const watched = /* @__PURE__ */ new WeakSet<object>()

export function reportLoadErrorsBelow(vm: Updating): void {
  if (watched.has(vm) || isGuest(vm)) return
  watched.add(vm)
  const update = vm._update
  vm._update = (tree, hydrating) => {
    if (!vm._vnode) watchNewChildren(vm.$children)
    findLoads(tree, vm)
    update.call(vm, tree, hydrating)
  }
}

/** Vue's `initLifecycle` pushes each new component to this list of its parent's. */
function watchNewChildren(children: Vue2Vm[]): void {
  function push(...added: Vue2Vm[]): number {
    for (const child of added) reportLoadErrorsBelow(child as Updating)
    return Array.prototype.push.apply(children, added)
  }
  override(children, 'push', { value: push })
}
