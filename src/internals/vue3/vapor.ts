// A Vapor component of 3.6 has an internal instance that takes hooks like any other, but no public one.
import * as vue from 'vue-demi'
import { memoize, noop } from '../utils'
import type { Instance, Vue3Vm } from './instance'

/** What a Vapor component rendered: a node, a list, a fragment with `nodes`, or a component with a `block`. */
type Block = Node | Block[] | { nodes?: Block; block?: Block } | null | undefined

interface VaporInstance extends Instance {
  vapor?: boolean
  block: Block
  emit: Vue3Vm['$emit']
  props: object
}

function firstNodeOf(block: Block): Node | undefined {
  if (!block || 'nodeType' in block) return block ?? undefined
  return Array.isArray(block) ? block.map(firstNodeOf).find(Boolean) : firstNodeOf(block.nodes ?? block.block)
}

/** Stands in for the public instance, as a hook's `this`. */
const standInFor = /* @__PURE__ */ memoize(
  (instance: VaporInstance) =>
    ({
      $: instance,
      $emit: instance.emit,
      $props: instance.props,
      get $el() {
        return firstNodeOf(instance.block)
      },
    }) as unknown as Vue3Vm,
)

export const isVapor = (instance: unknown): boolean => !!(instance as VaporInstance | undefined)?.vapor

/** The stand-in for `instance`, if that is a Vapor component's. */
export const vaporVm = (instance: unknown): Vue3Vm | undefined =>
  isVapor(instance) ? standInFor(instance as VaporInstance) : undefined

/**
 * `getCurrentInstance()` returns null in a Vapor component. The job of a new watcher holds the current instance, so it
 * is read from there.
 */
export function currentVaporVm(): Vue3Vm | undefined {
  const scope = vue.effectScope(true)
  scope.run(() => vue.watch(noop, noop))
  const { deps } = scope as { deps?: { dep: { job: { i?: Instance } } } }
  scope.stop()
  return vaporVm(deps?.dep.job.i)
}
