// What Vue 2 takes for an island's tree: one vnode that never changes, and describes the island's root node.
// Vue 2 reads the classes, the styles and the transition of a root from a chain of vnodes, and this is a link of it.
import type { TransitionHooks } from '@vue/runtime-core'
import { takeClassAndStyle } from '../../dialects'
import type { Vue2Instance, Vue2VNode, Vue2VNodeData, Vue2VNodeHooks, Vue3VNode } from '../../hosts'
import { differ, noop } from '../../internals/utils'
import { transitionClassesOf } from '../tree/nodes'
import { createVue2VNode } from '../tree/vue2Patch'
import { transitionForShow, transitionForVue2, TransitionOfVue2 } from './transitions'

export interface RootVNode extends Vue2VNode {
  context: Vue2Instance
  data: RootData
  placeholder?: Vue2VNode
}

class RootData implements Vue2VNodeData {
  readonly hook: Vue2VNodeHooks
  /** The vnode of Vue 3's that has the root node. */
  source: Vue3VNode | undefined = undefined
  private hasShow = false

  constructor(onRemove: () => void) {
    this.hook = { insert: noop, remove: (_, detach) => (onRemove(), detach()) }
  }

  /** Vue 2's `updateClass` sets the whole attribute. A root of Vue 2's own has its classes further down the chain. */
  get class(): unknown {
    const { props, el } = this.source ?? {}
    return props?.holder ? undefined : [props?.class, transitionClassesOf(el ?? undefined)]
  }

  get style(): unknown {
    return this.source?.props?.style
  }

  private get hooks(): TransitionHooks<Element> | undefined {
    const hooks = this.source?.transition
    return hooks && !(hooks instanceof TransitionOfVue2) ? hooks : undefined
  }

  get transition(): object | undefined {
    const { hooks, hasShow } = this
    if (!hooks) return undefined
    return hasShow ? transitionForShow(hooks, (el) => el === this.source?.el) : transitionForVue2(hooks)
  }

  get show(): boolean {
    return this.hasShow || !!this.hooks?.persisted
  }

  set show(hasShow: boolean) {
    this.hasShow = hasShow
  }
}

/** Vue 2's `updateChildComponent` sets a tree's `parent`, before anything is applied to the element. */
function setPlaceholder(this: RootVNode, latest: Vue2VNode | undefined): void {
  const old = this.placeholder
  this.placeholder = latest
  if (!old || old === latest) return
  // Vue 2 does not update a component for a new class or style, which it would apply itself.
  const hasStyling = takeClassAndStyle(latest) || old.data!.passedOn
  const hasNewInput =
    old.data!.source !== latest?.data!.source ||
    differ(old.componentOptions?.propsData, latest?.componentOptions?.propsData)
  if (hasStyling || hasNewInput) this.context.$forceUpdate()
}

let prototype: object | undefined

/** Vue 2 calls `onRemove` when it takes the root node out of the page. */
export function createRootVNode(vm: Vue2Instance, onRemove: () => void): RootVNode {
  prototype ??= Object.create(createVue2VNode({}), {
    parent: {
      get(this: RootVNode) {
        return this.placeholder
      },
      set: setPlaceholder,
    },
  })
  const vnode: RootVNode = Object.create(prototype!)
  vnode.context = vm
  vnode.data = new RootData(onRemove)
  return vnode
}
