// Makes the stubs of Test Utils 1 behave as those of Test Utils 2.
import type { Definition, Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { hyphenate } from '../../../internals/names'
import { isFunction, isObject, memoize, type Data, type Handler } from '../../../internals/utils'
import { globalVueOf, type Vue2Vm } from '../../../internals/vue2'
import { compiled } from './installed'

/** A stub that Test Utils 1 has made has both of these options. */
const isStub = (options: unknown): options is Options & { $_vueTestUtils_original: Definition } =>
  isObject(options) && '$_vueTestUtils_original' in options && '$_doNotStubChildren' in options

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
      const tag = (vnode.tag = hyphenate(vnode.tag))
      ignoreElement(this, tag)
      if (!rendersChildren && !/^(transition(-group)?|keep-alive)-stub$/.test(tag)) vnode.children = undefined
      return vnode
    }
  }),
})

/** Otherwise Vue 2 warns of an unknown element. */
function ignoreElement(vm: Vue2Vm, tag: string): void {
  const { ignoredElements } = globalVueOf(vm.$options._base!).config as { ignoredElements: unknown[] }
  if (!ignoredElements.includes(tag)) ignoredElements.push(tag)
}

const originalOf = (stub: unknown): unknown =>
  isStub(stub) ? originalOf(stub.$_vueTestUtils_original) : stub

/** A mixin. Test Utils 1's `shallowMount` also stubs what `stubs` sets to `false`, so this puts that back. */
export function keepUnstubbed(stubs: Data): Options {
  const kept = Object.keys(stubs)
    .filter((name) => stubs[name] === false)
    .map(hyphenate)
  const compiledOnce = memoize(compiled)

  function restore(vm: Vue2Vm, type: unknown): unknown {
    const registered = (vm.$options.components ?? {}) as Data
    const stub = typeof type === 'string' ? registered[type] : type
    if (!isStub(stub)) return type
    const original = originalOf(stub) as Options
    const aliases = Object.keys(registered).filter((name) => originalOf(registered[name]) === original)
    const names = [type, stub.name, original['__name'], ...aliases]
    const isKept = names.some((name) => typeof name === 'string' && kept.includes(hyphenate(name)))
    return isKept ? compiledOnce(original) : type
  }

  return {
    // Test Utils 1 wraps `$createElement` later, so this sees the stub that it has chosen.
    beforeCreate: hide(function (this: Vue2Vm) {
      const create = this.$createElement as Handler
      const $createElement: Handler = (type, ...rest) => create(restore(this, type), ...rest)
      Object.assign(this, { $createElement })
    }),
  }
}
