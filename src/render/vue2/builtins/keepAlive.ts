import { announceActivation } from '../component/activation'
import type { AsyncWrapper } from '../component/async'
import { currentInstance } from '../component/current'
import type { Instance } from '../component/instance'
import { onBeforeUnmount, onMounted, onUpdated } from '../component/lifecycle'
import { nameOf, type ComponentOptions } from '../component/types'
import { createHolder } from '../dom/namespaces'
import { watch } from '../reactivity/watch'
import { callVNodeHook } from '../renderer/elementHooks'
import { move, patch, unmount } from '../renderer/patch'
import { afterPatch } from '../scheduler/queue'
import { isArray, isString } from '../shared/values'
import { cloneVNode } from '../vnode/clone'
import { isSameVNode, Shape, type VNode } from '../vnode/vnode'
import { setTransitionHooks } from './transition/assign'

type Pattern = string | RegExp | (string | RegExp)[]

export interface KeepAliveProps {
  include?: Pattern
  exclude?: Pattern
  max?: number | string
}

/** What the renderer calls, on the instance's `ctx`, in place of mounting and unmounting a page. */
export interface KeepAliveContext {
  activate(vnode: VNode, container: Node, anchor: Node | null): void
  deactivate(vnode: VNode): void
  hiddenPages(): VNode[]
}

/** Makes the renderer treat `vnode` as any other component's. */
function unmark(vnode: VNode): void {
  vnode.shapeFlag &= ~(Shape.SHOULD_KEEP_ALIVE | Shape.KEPT_ALIVE)
}

function matches(pattern: Pattern, name: string): boolean {
  if (isArray(pattern)) return pattern.some((item) => matches(item, name))
  return isString(pattern) ? pattern.split(',').includes(name) : name.search(pattern) !== -1
}

function isWanted({ type }: VNode, { include, exclude }: KeepAliveProps): boolean {
  const component = type as AsyncWrapper
  const name = nameOf(component.__asyncLoader ? (component.__asyncResolved ?? {}) : component)
  if (!name) return !include
  return (!include || matches(include, name)) && !(exclude && matches(exclude, name))
}

function createContext(instance: Instance, { pages }: Cache): KeepAliveContext {
  const storage = createHolder()
  return {
    hiddenPages: () =>
      [...pages.values()].filter(({ component }) => component && component !== instance.subTree.component),
    activate(vnode, container, anchor) {
      const page = vnode.component!
      move(vnode, container, anchor, 'show')
      patch(page.vnode, vnode, instance, page.vnode.isBlock && vnode.isBlock)
      afterPatch(() => {
        page.isDeactivated = false
        announceActivation(page, true)
        callVNodeHook(vnode, 'onVnodeMounted', instance)
      })
    },
    deactivate(vnode) {
      const page = vnode.component!
      move(vnode, storage, null, 'hide')
      afterPatch(() => {
        announceActivation(page, false)
        callVNodeHook(vnode, 'onVnodeUnmounted', instance)
        page.isDeactivated = true
      })
    },
  }
}

class Cache {
  readonly pages = new Map<unknown, VNode>()
  /** Their keys, with that of the page that was shown longest ago first. */
  private readonly byAge = new Set<unknown>()
  shown: VNode | undefined

  constructor(private readonly instance: Instance) {}

  /** A page that is being shown stays until it is replaced. */
  drop(key: unknown): void {
    const page = this.pages.get(key)!
    this.pages.delete(key)
    this.byAge.delete(key)
    const isShown = this.shown && isSameVNode(page, this.shown)
    unmark(isShown ? this.shown! : page)
    if (!isShown && page.component) unmount(page, this.instance, true)
  }

  /** Gives `vnode` the instance of its page, if there is one. */
  show(vnode: VNode, max: number): void {
    const key = vnode.key ?? vnode.type
    const page = this.pages.get(key)
    if (page?.component && page.type === vnode.type) {
      vnode.el = page.el
      vnode.component = page.component
      vnode.shapeFlag |= Shape.KEPT_ALIVE
      if (vnode.transition) setTransitionHooks(vnode, vnode.transition)
      this.byAge.delete(key)
    } else if (page) {
      this.drop(key)
    }
    this.pages.set(key, vnode)
    this.byAge.add(key)
    if (!page && this.pages.size > max) this.drop(this.byAge.values().next().value)
    vnode.shapeFlag |= Shape.SHOULD_KEEP_ALIVE
  }

  /** What was mounted may be a copy of the vnode that was shown. */
  noteMounted(): void {
    const { subTree } = this.instance
    const key = subTree.key ?? subTree.type
    this.shown = subTree
    if (this.pages.has(key)) this.pages.set(key, subTree)
  }
}

export const KeepAlive: ComponentOptions = {
  name: 'KeepAlive',
  __isKeepAlive: true,
  props: { include: [String, RegExp, Array], exclude: [String, RegExp, Array], max: [String, Number] },

  setup(given) {
    const props = given as KeepAliveProps
    const instance = currentInstance()!
    const content = (): VNode[] => instance.slots.default?.() ?? []
    if (instance.isOnServer) return () => (content().length === 1 ? content()[0] : content())

    const cache = new Cache(instance)
    Object.assign(instance.ctx, createContext(instance, cache))
    onMounted(() => cache.noteMounted())
    onUpdated(() => cache.noteMounted())

    function dropUnwanted(): void {
      for (const [key, page] of cache.pages) if (!isWanted(page, props)) cache.drop(key)
    }
    watch(() => [props.include, props.exclude], dropUnwanted, { flush: 'post', deep: true })

    onBeforeUnmount(() => {
      cache.noteMounted()
      for (const [key, page] of cache.pages) {
        if (page === cache.shown) afterPatch(() => announceActivation(page.component!, false, true))
        cache.drop(key)
      }
    })

    return () => {
      const children = content()
      if (children.length !== 1) return children.length ? children : null
      const [child] = children
      if (!(child.shapeFlag & Shape.STATEFUL_COMPONENT)) return child

      const vnode = child.el ? cloneVNode(child) : child
      vnode.el = vnode.component = null
      unmark(vnode)
      if (isWanted(vnode, props)) cache.show(vnode, parseInt(props.max as string, 10) || Infinity)
      return vnode
    }
  },
}
