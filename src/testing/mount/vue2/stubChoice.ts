// Which components the option `stubs` means. Test Utils 1 knows a component by one spelling of its registered name.
import { findAsset } from '../../../dialects'
import type { Definition, Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { hyphenate } from '../../../internals/names'
import { isObject, memoize, type Data, type Handler } from '../../../internals/utils'
import type { Vue2Vm } from '../../../internals/vue2'
import { compiled } from './installed'
import { isStub, namesOf, originalOf } from './stubs'

/** `given` as an object, with the transitions that both majors of Test Utils stub unasked. */
export function resolveStubs(given: Data | string[] = {}): Data {
  const stubs: Data = Array.isArray(given) ? Object.fromEntries(given.map((name) => [name, true])) : given
  const isStubbed = (name: string): unknown => findAsset(stubs, name) ?? true
  return { transition: isStubbed('transition'), 'transition-group': isStubbed('transition-group'), ...stubs }
}

/** A mixin. `stubs` is what `resolveStubs` has given. */
export function chooseStubs(stubs: Data): Options {
  const compiledOnce = memoize(compiled)
  const stubsByOriginal = new WeakMap<Options, Options>()

  /** Test Utils 1 has made `blank` from a name alone, so it lacks the props of `original`. */
  function stubFor(original: Options, blank: Options, vm: Vue2Vm): Options {
    if (!stubsByOriginal.has(original)) {
      const { name, props, model } = vm.$options._base!.extend({ extends: original as Definition }).options
      stubsByOriginal.set(original, {
        ...blank,
        _Ctor: {},
        name,
        props,
        model,
        $_vueTestUtils_original: original,
      })
    }
    return stubsByOriginal.get(original)!
  }

  /** `type` is what Test Utils 1 has chosen. */
  function choose(type: unknown, vm: Vue2Vm): unknown {
    const registered = vm.$options.components as Record<string, Options>
    const chosen = typeof type === 'string' ? findAsset(registered, type) : type
    if (!isObject(chosen)) return type
    const original = originalOf(chosen) as Options
    const names = [...(typeof type === 'string' ? [hyphenate(type)] : []), ...namesOf(original, vm)]
    const key = Object.keys(stubs).find((name) => names.includes(hyphenate(name)))
    if (!key) return type
    if (stubs[key] === false) return isStub(chosen) ? compiledOnce(original) : type
    if (chosen === registered[key]) return type
    // `findComponent(original)` goes by this mark.
    if (stubs[key] !== true) return Object.assign(registered[key], { $_vueTestUtils_original: original })
    return original.abstract || original.functional ? registered[key] : stubFor(original, registered[key], vm)
  }

  return {
    // Test Utils 1 wraps `$createElement` later, and so this is called with its choice.
    beforeCreate: hide(function (this: Vue2Vm) {
      const create = this.$createElement as Handler
      const $createElement: Handler = (type, ...rest) => create(choose(type, this), ...rest)
      Object.assign(this, { $createElement })
    }),
  }
}
