// Vue 2 sets a template ref as it creates the element. Vue 3 does so after the patch, so that a watcher of the
// ref runs after `mounted`. This delays the refs of `setup`. `$refs` is not reactive, and stays as it is.
import * as vue from 'vue-demi'
import type { Data } from '../../internals/utils'
import { queue } from './queue'
import type { VNode } from './types'

const delayed = /* @__PURE__ */ new WeakSet<object>()
let patchDepth = 0

function descriptorOf(target: object): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(target, 'value') ?? descriptorOf(Object.getPrototypeOf(target))
}

function delay(ref: object): void {
  const { get, set, configurable } = descriptorOf(ref)
  delayed.add(ref)
  if (!set || !configurable) return
  let latest: unknown
  Object.defineProperty(ref, 'value', {
    get,
    set(value?: Data) {
      latest = value
      if (!patchDepth || !(value?._isVue || value?.nodeType)) return set.call(ref, value)
      queue(() => latest === value && !value._isBeingDestroyed && set.call(ref, value), 'refs')
    },
  })
}

function delayRefsIn(vnode: VNode): void {
  const given = vnode.data?.ref
  const ref = typeof given === 'string' ? vnode.context?._setupState?.[given] : given
  if (vue.isRef(ref) && !delayed.has(ref)) delay(ref)
  if (vnode.children) for (const child of vnode.children) delayRefsIn(child)
}

/** Runs `patch`, which shows `tree`. */
export function withDelayedRefs<T>(tree: VNode, patch: () => T): T {
  delayRefsIn(tree)
  patchDepth++
  try {
    return patch()
  } finally {
    patchDepth--
  }
}
