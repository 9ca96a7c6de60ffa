// Random trees under the plugin, compared with plain Vue 3.
import fc from 'fast-check'
import * as lockstep from 'vue-lockstep'
import { expect, test } from 'vitest'
import { mountChild, runtime, settle } from '../../support'
import { oracles } from '../../support/oracles'
import { runsOf } from '../../support/runs'

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    hooks: fc.subarray(['beforeUnmount', 'unmounted', 'onBeforeUnmount', 'onUnmounted', 'onScopeDispose']),
    oldNames: fc.boolean(),
    // Where the children stand: in the root element, deeper, in a slot, or (the first) as the root itself.
    layout: fc.constantFrom('direct', 'nested', 'slot', 'root'),
    children: fc.oneof(
      { maxDepth: 4, depthSize: 'max' },
      fc.constant([]),
      fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
    ),
  }),
}))

function build(model, on, log, reversed, path = 'root') {
  const { h, Vue } = on
  const withLayer = on === runtime
  const children = model.children.map((child, index) => build(child, on, log, reversed, `${path}.${index}`))
  const Box = {
    setup:
      (_, { slots }) =>
      () =>
        h('div', null, slots.default?.()),
  }
  const definition = {
    setup() {
      const self = Vue.getCurrentInstance().proxy
      for (const name of model.hooks.filter((name) => name.startsWith('on'))) {
        ;((withLayer && lockstep[name]) || Vue[name])(() => note(name, self))
      }
    },
    render() {
      const rows = children.map((child, key) => h(child, { key }))
      if (model.layout === 'root' && rows.length) return rows[0]
      if (reversed.value) rows.reverse()
      return h(
        'div',
        null,
        { nested: () => [h('p', null, rows)], slot: () => [h(Box, null, rows)] }[model.layout]?.() || rows,
      )
    },
  }
  const note = (name, vm) => void log.push(`${path} ${name} ${vm.$el.isConnected}`)
  for (const name of model.hooks.filter((name) => !name.startsWith('on'))) {
    const spelled =
      withLayer && model.oldNames ? { beforeUnmount: 'beforeDestroy', unmounted: 'destroyed' }[name] : name
    definition[spelled] = function () {
      note(name, this)
    }
  }
  return definition
}

async function teardownOf(model, reorder, on) {
  const log = []
  const reversed = on.Vue.ref(false)
  const app = mountChild(build(model, on, log, reversed), {
    on,
    use: on === runtime ? [lockstep.LockstepPlugin] : [],
  })
  reversed.value = reorder
  await on.Vue.nextTick()
  await settle()
  await app.remove()
  app.unmount()
  return log
}

test('a random tree tears down as on plain Vue 3', () =>
  fc.assert(
    fc.asyncProperty(tree, fc.boolean(), async (model, reorder) => {
      expect(await teardownOf(model, reorder, runtime)).toEqual(
        await teardownOf(model, reorder, oracles.vue3),
      )
    }),
    runsOf(200, 20261220),
  ))
