// Directives that already handle both majors, or that are more than a list of hooks.
import { defineDirective, LockstepPlugin } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import { byMajor, createLog, mountChild, template } from '../../support'

const log = createLog()
const use = [LockstepPlugin]

describe.each([
  ['plain Vue', (x) => [{ x }, {}]],
  ['defineDirective', (x) => [{ x: defineDirective(x) }, {}]],
  ['defineDirective under the plugin', (x) => [{ x: defineDirective(x) }, { use }]],
  ['a local one under the plugin', (x) => [{ x }, { use }]],
  ['a global one under the plugin', (x) => [{}, { use, prepare: (app) => app.directive('x', x) }]],
])('%s', (_, way) => {
  async function lifeOf(directive, afterRegistration) {
    const [directives, app] = way(directive)
    const Owner = { directives, beforeMount: afterRegistration, ...template('<p><b v-x="1" /></p>') }
    await mountChild(Owner, { ...app, catchErrors: true }).remove()
    return log.take()
  }
  const [on, off] = [log.hook('on'), log.hook('off')]

  test.each([
    [{ bind: on, created: on, unbind: off, beforeUnmount: off }],
    [{ inserted: on, created: on, unbind: off, unmounted: off }],
    [{ inserted: on, beforeMount: on, unbind: off, beforeUnmount: off }],
  ])('one function under a name of each major runs once (case %#)', async (directive) => {
    expect(await lifeOf(directive)).toEqual(['on', 'off'])
  })

  test('a hook can call the others through its binding', async () => {
    const directive = {
      bind: (el, binding) => binding.def.update(el, binding),
      beforeMount: (el, binding) => binding.dir.update(el, binding),
      update: (_, { value }) => log.add(value),
    }
    expect(await lifeOf(directive)).toEqual([1])
  })

  test('settings that are added later, and inherited hooks, are seen', async () => {
    class Tip {
      [byMajor({ vue2: 'inserted', vue3: 'mounted' })](_, { def, dir }) {
        log.add((def || dir).color)
      }
    }
    const tip = new Tip()
    expect(await lifeOf(tip, () => void (tip.color = 'red'))).toEqual(['red'])
  })
})

test.each([[{ mounted() {}, inserted() {} }], [{ bind() {} }], [{ updated() {} }]])(
  'the app gives back the directive that it was given (case %#)',
  (given) => {
    const { host } = mountChild(template('<p />'), { use, prepare: (app) => app.directive('x', given) })
    expect(host.directive('x')).toBe(given)
  },
)

test('what Vue reads from a directive itself is live and inherited', () => {
  class Tip {
    inserted() {}
    getSSRProps() {
      return { title: this.title }
    }
  }
  const tip = new Tip()
  const defined = defineDirective(tip)
  Object.assign(tip, { deep: true, title: 'late' })
  expect([defined.deep, defined.getSSRProps()]).toEqual([true, { title: 'late' }])
})
