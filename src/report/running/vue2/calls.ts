// The instance members that Vue 3 lacks, apart from those for events.
import { memoize } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { describeInstance } from '../../describe'
import { checking } from '../../guard'
import { isMentionedBy, mentions, noteCall, type RemovedApi } from '../../removedApis'
import { originOfCaller, UNKNOWN } from '../../stack'

const PROPERTIES = ['$children', '$listeners', '$scopedSlots'] as const

/** Vue 2's compilers make every node with the instance's `_c`. */
const isCompiled = (render: unknown): boolean => /\b_c\b/.test(String(render))

export function watchCalls(Vue: Vue2App): void {
  const prototype = Vue.prototype as unknown as Record<string, Hook>
  for (const api of ['$set', '$delete'] as const) {
    const method = prototype[api]
    prototype[api] = function (this: Vue2Vm | undefined, ...args) {
      if (this?.$options) noteCall(this, api, originOfCaller())
      return method.apply(this, args)
    }
  }
  Vue.mixin({ beforeCreate: checking(watchProperties) })
}

const mentioned = /* @__PURE__ */ new WeakMap<object, RemovedApi[]>()

/** Vue reads these all the time, and a stack is slow to get. So only a component that names one is watched. */
function watchProperties(vm: Vue2Vm): void {
  const { definition } = describeInstance(vm)
  if (!mentioned.has(definition))
    mentioned.set(
      definition,
      PROPERTIES.filter((api) => isMentionedBy(vm, api)),
    )
  const { render } = vm.$options
  for (const api of mentioned.get(definition)!) {
    // A template reads through Vue's own proxy, so the stack never shows the app there.
    if (isCompiled(render) && mentions({ render }, api)) noteCall(vm, api, UNKNOWN)
    watchProperty(vm, api, vm)
    // Code that reads `$parent.$children` is reported too.
    if (api === '$children' && vm.$parent) watchProperty(vm.$parent, api, vm)
  }
}

const watchedOn = /* @__PURE__ */ memoize((): Set<string> => new Set())

function watchProperty(vm: Vue2Vm, api: RemovedApi, reader: Vue2Vm): void {
  if (watchedOn(vm).has(api)) return
  watchedOn(vm).add(api)
  // `$listeners` is reactive, and the others are plain values.
  const original = Object.getOwnPropertyDescriptor(vm, api)
  // A parent that is written for Vue 3 has none of them.
  if (!original) return
  Object.defineProperty(vm, api, {
    get() {
      noteCall(reader, api, originOfCaller())
      return original.get ? original.get.call(vm) : original.value
    },
    set: original.set ?? ((value) => (original.value = value)),
  })
}
