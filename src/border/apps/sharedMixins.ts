// A mixin that components of both majors use is written for Vue 2. In a component of Vue 3 it runs on Vue 3, and keeps
// its teardown hooks, `$set` and `$delete`.
import * as host from '#host'
import {
  chainOf,
  copyOptions,
  isConstructor,
  type Definition,
  type Options,
} from '../../internals/definition'
import { TEARDOWN_PHASES } from '../../internals/phases'
import { memoize, toArray } from '../../internals/utils'

/** Vue 2's own functions also work on Vue 3's state. */
const WITH_SET: Options = {
  methods: {
    $set: (...args: unknown[]) => host.prepareVue2().prototype.$set(...args),
    $delete: (...args: unknown[]) => host.prepareVue2().prototype.$delete(...args),
  },
}

const lostPhasesOf = (options: Options): typeof TEARDOWN_PHASES =>
  TEARDOWN_PHASES.filter(({ name, vue2Name }) => options[vue2Name] && !options[name])

/** One link of a mixin's chain, without those that it includes. */
const linkForVue3 = /* @__PURE__ */ memoize((options: Options): Options => {
  const hooks = lostPhasesOf(options).map(({ name, vue2Name }) => [name, options[vue2Name]])
  return copyOptions(options, { mixins: undefined, extends: undefined, ...Object.fromEntries(hooks) })
})

const needsCopy = (mixin: Definition): boolean =>
  isConstructor(mixin) ||
  chainOf(mixin).some(
    (link) =>
      lostPhasesOf(link).length ||
      [link.extends, ...toArray(link.mixins)].some((each) => each && isConstructor(each)),
  )

/** Vue 3 takes nothing from a constructor. */
const mixinForVue3 = (mixin: Definition): Definition =>
  needsCopy(mixin) ? { mixins: chainOf(mixin).map(linkForVue3) } : mixin

/** Until 3.5, Vue asks the same cache about a mixin as about a component. */
const seenAsMixin = /* @__PURE__ */ new WeakSet<Options>()

/** Changes the options of a Vue 3 component. Call before Vue 3 has read them. */
export function adoptMixins(component: Options): void {
  const { mixins, extends: base } = component
  if ((!mixins && !base) || mixins?.includes(WITH_SET) || seenAsMixin.has(component)) return
  for (const link of chainOf(component).slice(0, -1)) seenAsMixin.add(link)
  if (base) Reflect.set(component, 'extends', mixinForVue3(base))
  Reflect.set(component, 'mixins', [WITH_SET, ...toArray(mixins).map(mixinForVue3)])
}
