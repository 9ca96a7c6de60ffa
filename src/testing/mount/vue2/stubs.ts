// Makes the stubs of Test Utils 1 behave as those of Test Utils 2.
import type { Definition, Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { hyphenate } from '../../../internals/names'
import { isFunction, isObject, type Data, type Handler } from '../../../internals/utils'
import { globalVueOf, type Vue2Vm } from '../../../internals/vue2'

/** A stub that Test Utils 1 has made has both of these options. */
export const isStub = (options: unknown): options is Options & { $_vueTestUtils_original: Definition } =>
  isObject(options) && '$_vueTestUtils_original' in options && '$_doNotStubChildren' in options

export const originalOf = (stub: unknown): unknown =>
  isStub(stub) ? originalOf(stub.$_vueTestUtils_original) : stub

/** The names under which `vm` has `component`, in `components` or in `<script setup>`, and then the component's own. */
export function namesOf(component: Options, vm: Vue2Vm): string[] {
  const { $options, _setupState } = vm as Vue2Vm & { _setupState?: Data }
  const known = Object.entries({ ...($options.components as Data), ..._setupState })
  const aliases = known.filter(([, each]) => originalOf(each) === component).map(([name]) => name)
  return [...aliases, component.name, component['__name']]
    .filter((name) => typeof name === 'string')
    .map(hyphenate)
}

/**
 * A mixin. A stub of Test Utils 1 renders its children, and has its component's name as its tag. In Test Utils 2 the
 * tag is hyphenated, and only the stubs of Vue's own components render their children unasked.
 */
export const adaptStubs = (rendersChildren?: boolean): Options => ({
  beforeCreate: hide(function (this: Vue2Vm) {
    const options = this.$options
    const { render } = options
    if (!isStub(options) || !isFunction(render)) return
    options.render = (...args: unknown[]) => {
      const vnode = (render as Handler).apply(this, args) as { tag?: string; children?: unknown }
      if (!vnode?.tag?.endsWith('-stub')) return vnode
      const [name] =
        vnode.tag === 'anonymous-stub' ? namesOf(originalOf(options) as Options, authorOf(this)) : []
      const tag = (vnode.tag = name ? `${name}-stub` : hyphenate(vnode.tag))
      ignoreElement(this, tag)
      if (!rendersChildren && !/^(transition(-group)?|keep-alive)-stub$/.test(tag)) vnode.children = undefined
      return vnode
    }
  }),
})

const authorOf = ({ $vnode }: Vue2Vm): Vue2Vm => ($vnode as { context: Vue2Vm }).context

/** Otherwise Vue 2 warns of an unknown element. */
function ignoreElement(vm: Vue2Vm, tag: string): void {
  const { ignoredElements } = globalVueOf(vm.$options._base!).config as { ignoredElements: unknown[] }
  if (!ignoredElements.includes(tag)) ignoredElements.push(tag)
}
