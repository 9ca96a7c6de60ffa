// Two mistakes that would otherwise leave a component blank or frozen, with no word of the cause.
import { NOOP } from '@vue/shared'
import { isDev, warn } from '../../../internals/dev'
import type { Options } from '../../../internals/definition'
import type { Vue3Instance, Vue3VNode } from '../../vue3Types'
import { renderWithHostContext } from './hostRendering'

const nameOf = ({ type }: Vue3Instance): string => type.name ?? type.__name ?? 'Anonymous'

function refuseTemplateOption(instance: Vue3Instance): void {
  if (!(instance.proxy!.$options as Options).template) return
  instance.render = () => {
    throw new Error(
      `[vue-lockstep] The template option, as in <${nameOf(instance)}>, is not available on Vue 2.7. ` +
        'Compile the template in a .vue file, or write a render function.',
    )
  }
}

const reported = /* @__PURE__ */ new WeakSet<object>()

function warnOfAnotherVue(instance: Vue3Instance): void {
  if (reported.has(instance.type)) return
  reported.add(instance.type)
  warn(
    `<${nameOf(instance)}> was built against another copy of Vue 3, so it will not update when its state changes. ` +
      "Make its imports of 'vue' resolve to 'vue-lockstep/vue': name its package in the bundler plugin's " +
      "`vue3.packages`, or share 'vue-lockstep/vue' with it as 'vue' if it is a federated remote.",
  )
}

export const wrapRenderComponentRoot =
  (renderComponentRoot: (instance: Vue3Instance) => Vue3VNode) =>
  (instance: Vue3Instance): Vue3VNode => {
    if (instance.render === NOOP) refuseTemplateOption(instance)
    const root = renderWithHostContext(instance, () => renderComponentRoot(instance))
    if (isDev && root.ctx === null && instance.proxy) warnOfAnotherVue(instance)
    return root
  }

type CreateVNode = (...args: unknown[]) => Vue3VNode

/**
 * Vue sets a vnode's `ctx` to the component that is rendering, and otherwise to null. Another Vue knows of no
 * such component, and always sets null. In development ours have undefined instead, which means the same to Vue.
 */
export function wrapCreateBaseVNode(createBaseVNode: CreateVNode): CreateVNode {
  if (!isDev) return createBaseVNode
  return (...args) => {
    const vnode = createBaseVNode(...args)
    vnode.ctx ??= undefined
    return vnode
  }
}
