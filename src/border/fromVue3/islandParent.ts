// The parent that Vue 3 is given for the root of an island. It looks like the Vue 2 component above.
// Through it the island gets injections, and Vue 2 gets the island's errors and its new root nodes.
import type { AppContext } from '@vue/runtime-core'
import { ShapeFlags, type Provides, type Vue2Instance } from '../../hosts'
import { handleError } from '../../internals/vue2'
import { sharedApps } from '../apps/sharedApps'
import { canFailRender } from '../server/failures'
import { vue3ParentOf, Vue3View } from '../tree/vue2AsVue3'

/** What the parent asks of its island. */
export interface IslandOwner {
  vm: Vue2Instance
  /** The first node of the tree may be another now. */
  followRoot(): void
  /** Patches the tree with a new vnode for its root. */
  renderAgain(): void
}

/** Vue 2's chain of provided values, and behind it what the app provides. */
function withAppProvides(chain: Provides, { provides }: AppContext): Provides {
  const holderOf = (key: PropertyKey): Provides => (key in chain ? chain : provides)
  return new Proxy(Object.create(null), {
    has: (_, key) => key in holderOf(key),
    get: (_, key) => holderOf(key)[key],
  })
}

/** With a parent of this type, Vue 3 collects the `activated` and `deactivated` hooks of a whole tree on its root. */
const KEEP_ALIVE = { __isKeepAlive: true }

class ParentVNode {
  readonly type = KEEP_ALIVE
  readonly shapeFlag = ShapeFlags.STATEFUL_COMPONENT

  constructor(private readonly island: IslandOwner) {}

  /** In the trace of a warning, Vue 3.6 takes this for an instance, and looks for its name here. */
  get appContext(): object {
    return {}
  }

  get el(): Node | undefined {
    return this.island.vm.$el
  }

  /** Vue's `updateHOCHostEl` sets this after the root has updated by itself. */
  set el(_node: Node | undefined) {
    this.island.followRoot()
  }
}

export class IslandParent extends Vue3View {
  readonly islandVm: Vue2Instance
  /** Vue's `unmount` clears an entry of this for a vnode of `v-once` or `v-memo`. */
  readonly renderCache = []
  private readonly ownVNode: ParentVNode
  private readonly context: AppContext
  private ownProvides: Provides

  constructor(
    private readonly island: IslandOwner,
    givenContext?: AppContext,
  ) {
    const { vm } = island
    super(vm.$parent ?? vm, vue3ParentOf(vm))
    this.islandVm = vm
    this.ownVNode = new ParentVNode(island)
    this.context = givenContext ?? super.appContext
    // Below a component of Vue 3, the chain begins with what that one's app provides.
    const lacksApp = givenContext ?? (!this.vue3Parent && sharedApps.length)
    this.ownProvides = lacksApp ? withAppProvides(vm._provided, this.context) : vm._provided
  }

  get vnode(): object {
    return this.ownVNode
  }

  get appContext(): AppContext {
    return this.context
  }

  get provides(): Provides {
    return this.ownProvides
  }

  set provides(provides: Provides) {
    this.ownProvides = provides
  }

  /** Vue's `handleError` passes over the hooks of a parent that has gone, and Vue 2 must still hear of the error. */
  get isUnmounted(): boolean {
    return false
  }

  /** The `errorCaptured` hooks. An app's `errorHandler` takes the place of Vue 2's. */
  get ec(): ((error: unknown, origin: never, info: string) => false)[] {
    const { islandVm: vm, context } = this
    const { errorHandler } = context.config
    return [
      (error, origin, info) => {
        const isOwnApp = errorHandler && this.vue3Parent?.appContext !== context
        try {
          handleError(error, vm, info, isOwnApp ? () => errorHandler(error, origin, info) : undefined)
        } catch (unhandled) {
          if (canFailRender(info)) throw unhandled
          console.error(unhandled)
        }
        return false
      },
    ]
  }

  /** Vue 3 queues this for a component that hot reload replaces, and for an async one that has loaded. */
  get update(): () => void {
    return () => this.island.renderAgain()
  }

  /** Vue 3.4 first sets `dirty` on this. */
  get effect(): object {
    return {}
  }
}
