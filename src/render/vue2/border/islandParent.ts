// The parent that Vue 3 is given for the root of an island. To a guest it looks like the host's component above.
// Through it the guest gets injections, and the host gets the guest's errors and its new root nodes.
import type { AppContext } from '@vue/runtime-core'
import { handleError } from '../../../internals/vue2'
import { ShapeFlags, type Instance, type Provides } from '../guestTypes'
import type { HostVm } from '../hostTypes'
import { canFailRender } from '../server/failures'
import { guestAbove, HostInstance, instanceOf } from './hostInstance'

/** What the parent asks of its island. */
export interface IslandOwner {
  vm: HostVm
  /** The first node of the tree may be another now. */
  followRoot(): void
  /** Patches the tree with a new vnode for its root. */
  renderAgain(): void
}

/** The host's chain of provided values, and behind it what the app provides. */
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

  get el(): Node | undefined {
    return this.island.vm.$el
  }

  /** Vue's `updateHOCHostEl` sets this after the root has updated by itself. */
  set el(_node: Node | undefined) {
    this.island.followRoot()
  }
}

export class IslandParent extends HostInstance {
  readonly islandVm: HostVm
  private readonly ownVNode: ParentVNode
  private readonly context: AppContext
  private ownProvides: Provides

  constructor(
    private readonly island: IslandOwner,
    givenContext?: AppContext,
  ) {
    const { vm } = island
    super(vm.$parent ?? vm)
    this.islandVm = vm
    this.ownVNode = new ParentVNode(island)
    this.context = givenContext ?? instanceOf(this.proxy).appContext
    this.ownProvides = givenContext ? withAppProvides(vm._provided, this.context) : vm._provided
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

  /** Vue's `handleError` passes over the hooks of a parent that has gone, and the host must still hear of the error. */
  get isUnmounted(): boolean {
    return false
  }

  /** The `errorCaptured` hooks. An app's `errorHandler` takes the place of the host's. */
  get ec(): ((error: unknown, origin: never, info: string) => false)[] {
    const { islandVm: vm, context } = this
    const { errorHandler } = context.config
    return [
      (error, origin, info) => {
        const isOwnApp = errorHandler && guestAbove(vm)?.appContext !== context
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

  /** Vue 3's hot reload calls this on the parent of a component that it replaces. */
  update(): void {
    this.island.renderAgain()
  }

  asInstance(): Instance {
    return this as unknown as Instance
  }
}
