// Vue 3's spelling of render functions, on the host's own renderer. It is for components that need no Vue 3 runtime.
import * as vue from 'vue-demi'
import type { Definition } from '../internals/definition'
import { isVue2 } from '../internals/major'
import { noop } from '../internals/utils'
import * as vue2 from './vue2'

/** 2.7's own type takes Vue 2's data object. */
type CreateVNode = 'createRenderer' extends keyof typeof vue
  ? typeof vue.h
  : (type: string | object, propsOrChildren?: unknown, ...children: unknown[]) => vue.VNode

/**
 * Vue 3's `h`, with flat props and an object of slots, on both majors.
 *
 * @example
 * h('button', { class: 'save', disabled: isBusy, onClick: save }, 'Save')
 */
export const h = /* @__PURE__ */ (() => {
  const picked = isVue2 ? vue2.h : vue.h
  return picked
})() as CreateVNode

/**
 * Vue 3's `useAttrs`, on both majors: all that the component is given and does not declare, listeners included.
 *
 * @example
 * const attrs = useAttrs()
 * return () => h('label', [h('input', { ...attrs })])
 */
export const useAttrs = /* @__PURE__ */ (() => {
  const picked = isVue2 ? vue2.useAttrs : vue.useAttrs
  return picked
})() as () => Record<string, unknown>

/** Call with the copy that `defineComponent` is about to return. */
export const completeDefinition: (definition: Definition) => void = isVue2 ? vue2.completeDefinition : noop

/** Call in `beforeCreate`, in development. */
export const checkRoots: (vm: object) => void = isVue2 ? vue2.checkRoots : noop
