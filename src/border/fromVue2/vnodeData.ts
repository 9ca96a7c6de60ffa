// The ref, the directives and the vnode hooks of a Vue 3 vnode, in the data of the Vue 2 vnode that stands for it.
import * as host from '#host'
import * as vue3 from '#vue3'
import type {
  Vue2Directive,
  Vue2VNode,
  Vue2VNodeData,
  Vue2VNodeHooks,
  Vue3Instance,
  Vue3Ref,
  Vue3VNode,
} from '../../hosts'
import { isObject, memoize, toArray, type Handler } from '../../internals/utils'
import { directiveForVue2, type DirectiveOfVue3, type Hooks } from '../directives/forVue2'
import { describeBinding } from '../directives/forVue3'
import { setRefs } from './refs'

let directiveCount = 0

/** Vue 2 tells the directives of an element apart by name. */
const nameOf = /* @__PURE__ */ memoize((): string => `vue3-${++directiveCount}`) as (dir: object) => string

function directiveFor(binding: vue3.DirectiveBinding, vnode: Vue3VNode): DirectiveOfVue3 {
  const { value, arg } = binding
  const dir = binding.dir as Hooks
  // Vue 2's `v-show` plays a transition of Vue 2's, and Vue 3's one of Vue 3's.
  if (binding.dir === vue3.vShow && !vnode.transition) return { name: 'show', value }
  if (dir.__vue2) return describeBinding(dir.__vue2, binding)
  return {
    name: nameOf(dir) + (arg ?? ''),
    def: directiveForVue2(dir),
    value,
    arg,
    original: { binding, vnode },
  }
}

const directivesOf = (vnode: Vue3VNode): Vue2Directive[] =>
  (vnode.dirs ?? []).map((binding) => directiveFor(binding, vnode))

const valueOf = ({ componentInstance, elm }: Vue2VNode): unknown => componentInstance ?? elm

const sourceOf = ({ data }: Vue2VNode): Vue3VNode | undefined => data?.source as Vue3VNode | undefined

const refIn = (vnode?: Vue3VNode): unknown => (vnode?.ref as Vue3Ref | null | undefined)?.r

/** Vue's `ErrorCodes.VNODE_HOOK` */
const VNODE_HOOK = 7

function callVNodeHook(name: string, vnode: Vue2VNode, old?: Vue2VNode): void {
  const source = sourceOf(vnode)!
  const hooks = toArray<Handler>(source.props?.[`onVnode${name}`])
  if (!hooks.length) return
  source.el = vnode.elm!
  const owner = (source.ctx ?? null) as Vue3Instance | null
  host.runVue3(() =>
    vue3.callWithAsyncErrorHandling(hooks, owner as never, VNODE_HOOK, [source, old && sourceOf(old)]),
  )
}

/** Vue 2 calls these at each step of its vnode's life. They do what Vue 3 would have done for the vnode's source. */
const HOOKS: Vue2VNodeHooks = {
  create(_, vnode) {
    setRefs(sourceOf(vnode)!.ref, valueOf(vnode), true)
    callVNodeHook('BeforeMount', vnode)
  },
  // Vue 2 calls no `create` for a component whose root is a comment.
  insert(vnode: Vue2VNode) {
    const source = sourceOf(vnode)
    if (!source) return
    if (vnode.elm?.nodeType === 8) setRefs(source.ref, valueOf(vnode), true)
    callVNodeHook('Mounted', vnode)
  },
  update: (old, vnode) => callVNodeHook('BeforeUpdate', vnode, old),
  postpatch(old, vnode) {
    const [was, is] = [sourceOf(old), sourceOf(vnode)!]
    if (refIn(was) !== refIn(is)) {
      if (was && typeof refIn(was) !== 'function') setRefs(was.ref, valueOf(vnode), false)
      setRefs(is.ref, valueOf(vnode), true)
    }
    callVNodeHook('Updated', vnode, old)
  },
  destroy(vnode: Vue2VNode) {
    if (!sourceOf(vnode)) return
    setRefs(sourceOf(vnode)!.ref, valueOf(vnode), false)
    callVNodeHook('BeforeUnmount', vnode)
    callVNodeHook('Unmounted', vnode)
  },
}

const hasVNodeHook = ({ props }: Vue3VNode): boolean =>
  !!props && Object.keys(props).some((key) => key.startsWith('onVnode'))

/** Adds the directives of `vnode` to `data`. */
export function addDirectives(data: Vue2VNodeData, vnode: Vue3VNode): Vue2VNodeData {
  if (!vnode.dirs?.length) return data
  data.directives = [...(data.directives ?? []), ...directivesOf(vnode)]
  // Libraries for validation look for the model of a native input.
  const hasModel = typeof vnode.type === 'string' && vnode.props?.['onUpdate:modelValue']
  const model = hasModel && data.directives.find((directive) => 'original' in directive)
  if (model) data.model ??= { value: model.value }
  return data
}

/** Also adds the ref and the vnode hooks, for a vnode that Vue 3's patch never sees. */
export function addRefAndDirectives(data: Vue2VNodeData, vnode: Vue3VNode): Vue2VNodeData {
  const needsHooks = vnode.ref || hasVNodeHook(vnode)
  if (needsHooks || vnode.dirs) data.source = vnode
  // Vue 2 adds to this object.
  if (needsHooks) data.hook = { ...HOOKS }
  return addDirectives(data, vnode)
}

/** Vue's `PatchFlags` for a class and a style that are bound, each with `FULL_PROPS`. */
const BOUND = { class: 2 | 16, style: 4 | 16 }

const isBound = (name: keyof typeof BOUND, { patchFlag, dynamicProps }: Vue3VNode): boolean =>
  (patchFlag > 0 && !!(patchFlag & BOUND[name])) || !!dynamicProps?.includes(name)

/** Vue 2's compiler keeps a class and a style that are not bound apart. A kit may add its own only where none is bound. */
export function moveStaticStyling(data: Vue2VNodeData, vnode: Vue3VNode): void {
  if (typeof data.class === 'string' && !isBound('class', vnode)) {
    data.staticClass = data.class
    delete data.class
  }
  if (isObject(data.style) && !isBound('style', vnode)) {
    data.staticStyle = data.style
    delete data.style
  }
}
