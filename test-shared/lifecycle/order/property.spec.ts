// Random components, compared with the plain Vue that the order names.
import fc from 'fast-check'
import * as lockstep from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import { mountChild, mountRoot, mountTab, runtime, settle } from '../../support'
import { oracles } from '../../support/oracles'
import { runsOf } from '../../support/runs'

const CREATION = ['beforeCreate', 'created']
const PHASES = [
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'activated',
  'deactivated',
  'beforeUnmount',
  'unmounted',
  'errorCaptured',
]
const VUE2_NAMES = { beforeUnmount: 'beforeDestroy', unmounted: 'destroyed' }

const optionHooks = fc.uniqueArray(
  fc.record({
    phase: fc.constantFrom(...CREATION, ...PHASES),
    spelling: fc.constantFrom('vue2', 'vue3', 'both'),
  }),
  { selector: ({ phase }) => phase, maxLength: 8 },
)
const { options } = fc.letrec((tie) => ({
  options: fc.record({
    hooks: optionHooks,
    mixins: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('options'), { maxLength: 2 })),
    base: fc.oneof({ maxDepth: 2 }, fc.constant(null), tie('options')),
  }),
}))
const compositionHooks = fc.array(fc.record({ phase: fc.constantFrom(...PHASES), ours: fc.boolean() }), {
  maxLength: 12,
  size: 'max',
})
const components = fc.record({
  options,
  inSetup: compositionHooks,
  inCreated: fc.oneof(fc.constant([]), compositionHooks),
  place: fc.constantFrom(
    'root',
    'child',
    'kept alive',
    'below kept alive',
    'kept alive twice',
    'async and kept alive',
  ),
})

/** With the layer, hooks are spelled and imported as drawn. Without, as that Vue needs them. */
function build(model, on, log, withLayer) {
  const toOptions = ({ hooks, mixins, base }, path) => {
    const result = { mixins: mixins.map((mixin, index) => toOptions(mixin, `${path}.mixins[${index}]`)) }
    if (base) result.extends = toOptions(base, `${path}.extends`)
    for (const { phase, spelling } of hooks) {
      const names = {
        vue3: [phase],
        vue2: [VUE2_NAMES[phase] || phase],
        both: [phase, VUE2_NAMES[phase] || phase],
      }
      for (const name of names[withLayer ? spelling : on.isVue2 ? 'vue2' : 'vue3'])
        result[name] = () => void log.push(`${path}.${phase}`)
    }
    return result
  }
  const register = (hooks, where) =>
    hooks.forEach(({ phase, ours }, index) => {
      const name = `on${phase[0].toUpperCase()}${phase.slice(1)}`
      ;(ours && withLayer ? lockstep : on.Vue)[name](() => void log.push(`${where}[${index}].${name}`))
    })

  const count = on.Vue.ref(0)
  const Broken = {
    created: () => {
      throw new Error('boom')
    },
    render: () => on.h('i'),
  }
  const definition = toOptions(model.options, 'options')
  definition.mixins.push({ created: () => register(model.inCreated, 'created') })
  definition.data = () => (log.push('data'), {})
  definition.setup = () => {
    log.push('setup')
    register(model.inSetup, 'setup')
    return () => on.h('p', null, [`${count.value}`, on.h(Broken)])
  }
  return { definition, update: () => count.value++ }
}

async function run(model, on, { wrap = (definition) => definition, use = [] } = {}) {
  const log = []
  const { definition, update } = build(model, on, log, on === runtime)
  const component = wrap(definition)
  const settings = { on, use, catchErrors: true }
  const app = {
    root: () => mountRoot(component, settings),
    child: () => mountChild(component, settings),
    'kept alive': () => mountTab(component, settings),
    'below kept alive': () => mountTab({ render: () => on.h('p', null, [on.h(component)]) }, settings),
    'kept alive twice': () =>
      mountTab({ render: () => on.h('p', null, [on.keepAlive(on.h(component))]) }, settings),
    'async and kept alive': () =>
      mountTab(
        on.Vue.defineAsyncComponent(async () => component),
        settings,
      ),
  }[model.place]()

  await settle()
  await settle()

  update()
  await on.Vue.nextTick()
  await settle()
  // A tab is hidden at the end, since the majors tear down a visible one differently.
  for (const step of [app.remove, app.hide, app.show, app.hide]) await step?.()
  app.unmount()
  return log
}

describe.each(['vue3', 'vue2'])('order %s', (order) => {
  const check = (property) => fc.assert(fc.asyncProperty(components, property), runsOf(200, 20261220))

  test('a wrapped component runs as on that plain Vue', () =>
    check(async (model) => {
      const wrap = (definition) => lockstep.withLockstep(definition, { order })
      expect(await run(model, runtime, { wrap })).toEqual(await run(model, oracles[order]))
    }))

  test('so does a component under the plugin, but for the place of setup', () =>
    check(async (model) => {
      const withoutSetup = (log) => log.filter((entry) => entry !== 'setup')
      const actual = await run(model, runtime, { use: [[lockstep.LockstepPlugin, { order }]] })
      expect(withoutSetup(actual)).toEqual(withoutSetup(await run(model, oracles[order])))
    }))
})
