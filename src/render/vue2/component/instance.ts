import type { HookLists } from '../../../internals/vue2'
import { defaultContext, type AppContext } from '../app/context'
import { HostSide } from '../host/hostSide'
import type { Island } from '../host/island'
import type { ReactiveEffect } from '../reactivity/effect'
import { createComponentScope } from '../reactivity/scope'
import { Sources } from '../reactivity/sources'
import type { Job } from '../scheduler/queue'
import { NO_DATA, type Data, type Handler } from '../shared/values'
import type { VNode } from '../vnode/vnode'
import { definitionOf, type Definition } from './definition'
import { emit } from './emit'
import type { SetupContext } from './setup'
import type { Slots } from './slots'
import type { ComponentOptions } from './types'

/** A component's `this`. */
export type PublicInstance = Data

export type Provides = Record<PropertyKey, unknown>

// The marks tell `h` that these objects belong to an instance, and must not be written to.
const ATTRS_PROTOTYPE = /* @__PURE__ */ Object.defineProperty({}, '__isAttrs', { value: true })
const SLOTS_PROTOTYPE = /* @__PURE__ */ Object.defineProperty({}, '__isSlots', { value: true })

let nextUid = 0

/** What `getCurrentInstance()` returns. Packages read its fields, so those that Vue 3 has keep their names. */
export class Instance {
  readonly __v_skip = true
  readonly uid: number = nextUid++
  readonly type: ComponentOptions
  readonly root: Instance
  readonly appContext: AppContext
  readonly definition: Definition
  readonly scope = createComponentScope()
  provides: Provides
  /** The prefix and the counters of `useId`. */
  ids: { prefix: string; next: number; nextBranch: number }

  /** A functional component has none. */
  proxy: PublicInstance | null = null
  exposed: Data | null = null
  exposeProxy: PublicInstance | null = null
  /** Methods, computed values, injections, and whatever is assigned to `this`. Packages reach the instance as `this._`. */
  readonly ctx: Data = { _: this }
  setupState: Data = NO_DATA
  setupContext: SetupContext | null = null
  data: Data = NO_DATA
  refs: Data = NO_DATA
  props: Data = NO_DATA
  readonly rawProps: Data = {}
  /** The sources of the props, and of the attrs and the slots as a whole. */
  readonly sources: Sources = new Sources(this.rawProps)
  /** What the factories of default values gave. Each runs once. */
  propsDefaults: Data | null = null
  readonly attrs: Data = Object.create(ATTRS_PROTOTYPE)
  readonly slots: Slots = Object.create(SLOTS_PROTOTYPE)
  readonly emit = (event: string, ...args: unknown[]): void => emit(this, event, args)
  /** The `.once` listeners that have been called. */
  emitted: Set<string> | null = null

  /** The lists of lifecycle hooks, under Vue 2's names. They are in `$options`, where the host adds to them too. */
  readonly hooks: HookLists
  readonly hostSide: HostSide
  /** For the component that `toHost` was given, its place in the host's tree. */
  readonly island: Island | undefined
  /** The nearest such place above. */
  readonly nearestIsland: Island | undefined

  render: Handler | undefined = undefined
  readonly renderCache: unknown[] = []
  subTree: VNode = null!
  /** The vnode that the parent has just rendered, until the component has taken it in. */
  next: VNode | null = null
  effect: ReactiveEffect | null = null
  job: Job | null = null
  /** Renders and patches at once. */
  update: () => void = null!

  isPatching = false
  isMounted = false
  isUnmounted = false
  isDeactivated = false
  readonly isOnServer: boolean
  /** True for the facade of a component of the host's. */
  declare readonly isHostComponent?: boolean

  constructor(
    public vnode: VNode,
    readonly parent: Instance | null,
  ) {
    const { island } = vnode as VNode & { island?: Island }
    this.type = vnode.type as ComponentOptions
    this.root = parent?.root ?? this
    this.island = island
    this.nearestIsland = island ?? parent?.nearestIsland
    this.isOnServer = !!this.nearestIsland?.isOnServer
    this.appContext = island?.appContext ?? parent?.appContext ?? vnode.appContext ?? defaultContext()
    this.provides = island?.createProvides() ?? parent?.provides ?? Object.create(this.appContext.provides)
    this.ids = parent?.ids ?? this.appContext.ids
    this.definition = definitionOf(this.type, this.appContext)
    this.hooks = Object.create(this.definition.sharedOptions)
    this.hostSide = new HostSide(this)
  }
}
