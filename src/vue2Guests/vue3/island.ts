// A Vue 3 component in the slot of a guest. An instance of Vue 2 stands for it, and leaves the patching to Vue 3.
import * as vue from 'vue-demi'
import { noop, remove, type Data } from '../../internals/utils'
import { followRange, recordRange, type Range } from './manyRoots'
import type { GuestVm, GuestVNode, HostInstance, HostVNode, RootVm } from './privateTypes'
import { asVue3 } from './reactivity'

/** Inside an island, Vue 3's components are provided with its instance of Vue 2 under this key. */
export const ISLAND_ABOVE = /* @__PURE__ */ Symbol.for('vue-lockstep island above')

export interface IslandVm extends GuestVm {
  content: () => unknown
  root: RootVm
  /** The vnode of `Content` that Vue 3 has been given. */
  _shown?: HostVNode
  _range: Range
  __patch__: typeof patchIsland
  _stopFollowing(): ChildNode[]
  /** While it is first patched: the vnodes of the guests inside whose `insert` hooks are yet to run. */
  _pendingInsert?: GuestVNode[]
  /** The last error from inside that Vue 3 has offered to the handlers. */
  _reported?: unknown
  _hasFailedToMount?: boolean
}

const Content = {
  name: 'Vue3Content',
  props: ['vm', 'content'],
  setup(props: Data) {
    const vm = props.vm as IslandVm
    const instance = vue.getCurrentInstance() as unknown as HostInstance
    instance.provides = Object.create(vm._provided, { [ISLAND_ABOVE]: { value: vm, writable: true } })
    vue.onErrorCaptured((error) => void (vm._reported = error))
    return () => (props.content as () => unknown)()
  },
}

function innermostOf(vnode: HostVNode): HostVNode {
  const inner = vnode.component?.subTree ?? vnode.suspense?.activeBranch
  return inner ? innermostOf(inner as HostVNode) : vnode
}

function nodesOf(vnode: HostVNode): ChildNode[] {
  const { el, anchor } = innermostOf(vnode)
  const nodes = [el as ChildNode]
  for (let node = nodes[0]; anchor && node !== anchor && node.nextSibling;)
    nodes.push((node = node.nextSibling))
  return nodes
}

/** Tells Vue 2 of the island's first node, in each instance whose root that is. */
function setRootNode(vm: GuestVm, node: Node): void {
  vm.$el = vm._vnode!.elm = vm.$vnode!.elm = node
  const { parent } = vm.$options
  if (!vm._host && parent!._vnode === vm.$vnode) setRootNode(parent!, node)
}

/** Vue's `ErrorCodes` */
const COMPONENT_UPDATE = 15

/**
 * Vue 3's renderer lets some errors out: one in `data()`, and in development any that no handler has taken. It counts
 * on its scheduler to catch them. Vue 2's `flushSchedulerQueue` would never run again.
 */
function report(vm: IslandVm, error: unknown): void {
  if (error === vm._reported) console.error(error)
  else vue.handleError(error, vm.root._host as vue.ComponentInternalInstance, COMPONENT_UPDATE, false)
}

/** Takes the place of Vue 2's patch. */
function patchIsland(this: IslandVm, _old: unknown, tree: GuestVNode | null): Node | undefined {
  if (!tree) return undefined
  const { _shown: old = null, root } = this
  const content = this._hasFailedToMount ? noop : this.content
  const vnode = (this._shown = vue.createVNode(Content, { vm: this, content }) as HostVNode)
  // Vue 3's `updateHOCHostEl` sets this when a component inside has replaced its root.
  let node: Node | null = null
  Object.defineProperty(vnode, 'el', {
    get: () => node,
    set: (value: Node | null) => {
      if (node && value && value !== node) setRootNode(this, value)
      node = value
    },
  })

  if (!old) this._pendingInsert = this.$vnode!.data!.pendingInsert = []
  const container = old?.el!.parentNode ?? document.createDocumentFragment()
  try {
    asVue3(() => root._renderer.p(old, vnode, container, null, root._host, Object(root._host).suspense))
  } catch (error) {
    report(this, error)
    if (!old)
      return Object.assign(this, { _shown: undefined, _hasFailedToMount: true }).__patch__(undefined, tree)
    node ??= old.el
  }
  this._pendingInsert = undefined

  if (old) recordRange(this._range)
  else this._stopFollowing = followRange(this, (this._range = () => nodesOf(this._shown!)))
  // Vue 2 applies directives, classes and transitions only to a root with a tag.
  tree.tag = node!.nodeType === 1 ? 'island' : undefined
  return (tree.elm = node!)
}

function unmountIsland(this: IslandVm): void {
  const { root, _shown: vnode } = this
  if (!vnode) return
  // Vue 2 has removed the first node, unless they all leave with an ancestor.
  const [first, ...rest] = this._stopFollowing()
  asVue3(() => root._renderer.um(vnode, root._host, Object(root._host).suspense))
  for (const node of rest) if (node.parentNode !== first.parentNode) node.remove()
}

export const Island = {
  name: 'Vue3Island',
  props: ['content', 'root'],
  inheritAttrs: false,
  beforeCreate(this: IslandVm): void {
    this.__patch__ = patchIsland
    // So a guest inside has the guest above as its `$parent`. As an option, this would hide the island from `<transition>`.
    this.$options.abstract = true
    remove(this.$parent!.$children, this)
  },
  render(this: IslandVm): GuestVNode {
    return Object.assign(this.$createElement(), { isComment: false })
  },
  destroyed: unmountIsland,
}
