// What a parent gives a component that would arrive elsewhere on Vue 3: `v-model`, `class` and `style`.
import { memoize, type Data, type Handler } from '../../../internals/utils'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { checking } from '../../guard'
import { note } from '../../note'
import { visitTree, type VNode } from './vnode'

type Receiver = Vue2Vm & { $attrs: Data; _b: Handler }

function inspectModel(vm: Vue2Vm): void {
  const { model, props } = vm.$options as { model?: { prop?: string }; props?: Data }
  const prop = model?.prop ?? 'value'
  if (!(vm.$vnode as VNode | undefined)?.data!.model || prop === 'modelValue' || props?.modelValue) return
  const fix = `Rename the prop ${prop} to modelValue, and emit update:modelValue. On 2.7, say so in the model option.`
  note(vm, { kind: 'v-model', phase: prop, fix, blocks: true })
}

/** The data of the vnodes that were given `v-bind="$attrs"`. */
const boundToAttrs = /* @__PURE__ */ memoize((): WeakSet<object> => new WeakSet())

/** The compiler calls `_b` for `v-bind` with an object. */
function watchBindings(vm: Receiver): void {
  if (vm.$options.inheritAttrs !== false) return
  const bind = vm._b
  vm._b = (data, tag, value, ...rest) => {
    if (value === vm.$attrs) boundToAttrs(vm).add(data as object)
    return bind.call(vm, data, tag, value, ...rest)
  }
}

function inspectClassAndStyle(vm: Receiver): void {
  const given = (vm.$vnode as VNode | undefined)?.data
  if (!given || vm.$options.inheritAttrs !== false) return
  visitTree(vm._vnode as VNode, (vnode) => {
    const { data } = vnode
    if (vnode === vm._vnode || !data || !(boundToAttrs(vm).has(data) || data.attrs === vm.$attrs)) return
    const names = [
      (given.class || given.staticClass) && 'class',
      (given.style || given.staticStyle) && 'style',
    ]
    for (const name of names.filter(Boolean) as string[]) {
      const fix = `Vue 3 puts ${name} in $attrs, and so on the inner element. Bind $attrs.${name} to the root, and leave it out of the rest.`
      note(vm, { kind: 'attrs-class', phase: name, fix, blocks: true })
    }
  })
}

export function watchInputs(Vue: Vue2App): void {
  const inspect = checking(inspectModel, inspectClassAndStyle)
  Vue.mixin({ beforeCreate: checking(watchBindings), mounted: inspect, updated: inspect })
}
