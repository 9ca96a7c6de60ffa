// Vue 2 merges the `data` of mixins at any depth. Vue 3 lets the last one replace each top-level key.
import { hide } from '../../../internals/hidden'
import { isFunction } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import { globalVueOf, type Vue2App, type Vue2Vm } from '../../../internals/vue2'
import { attempt } from '../../guard'
import { note } from '../../note'

type Data = Record<string, unknown>
type Strategy = (earlier: unknown, later: unknown, vm?: Vue2Vm) => unknown

const watchedStrategies = /* @__PURE__ */ new WeakSet<object>()
/** All apps share the strategies, and only some have asked for a report. */
const reported = /* @__PURE__ */ new WeakSet<object>()

/**
 * Calling `data` a second time could have side effects. So this wraps Vue's merge strategy, and sees the values that
 * Vue gets.
 */
export function watchDataMerges(Vue: Vue2App): void {
  Vue.mixin({
    beforeCreate: hide(function () {
      reported.add(this)
    }),
  })
  const { optionMergeStrategies: strategies } = globalVueOf(Vue).config as {
    optionMergeStrategies: { data: Strategy }
  }
  if (watchedStrategies.has(strategies)) return
  watchedStrategies.add(strategies)

  const merge = strategies.data
  strategies.data = (earlier, later, root) => {
    if (!isFunction(earlier) || !(isFunction(later) || (root && later))) return merge(earlier, later, root)
    // Vue asks for the later data first.
    let laterData: Data | undefined
    function getLater(this: Vue2Vm, ...args: unknown[]): unknown {
      laterData = (isFunction(later) ? (later as Hook).apply(this, args) : later) as Data
      return laterData
    }
    function getEarlier(this: Vue2Vm, ...args: unknown[]): unknown {
      const data = laterData
      laterData = undefined
      const earlierData = (earlier as Hook).apply(this, args) as Data
      if (reported.has(this)) attempt(() => inspectMerge(this, earlierData, data))
      return earlierData
    }
    return merge(getEarlier, getLater, root)
  }
}

const isPlain = (value: unknown): value is Data => Object.prototype.toString.call(value) === '[object Object]'

/** Whether the merge gives `later` something, at any depth. */
const addsTo = (earlier: unknown, later: unknown): boolean =>
  earlier !== later &&
  isPlain(earlier) &&
  isPlain(later) &&
  Object.keys(earlier).some((key) => !(key in later) || addsTo(earlier[key], later[key]))

function inspectMerge(vm: Vue2Vm, earlier: Data | undefined, later: Data | undefined): void {
  for (const key of Object.keys(earlier ?? {})) {
    if (!addsTo(earlier![key], later?.[key])) continue
    const fix = `Declare all of ${key} in one data(). Vue 3 keeps only the last, and does not merge inside it.`
    const { mixins, extends: base } = vm.$options
    note(vm, {
      kind: 'data-merge',
      phase: key,
      fix,
      blocks: true,
      via: base && !mixins ? 'extends' : 'mixin',
    })
  }
}
