import * as lockstep from 'vue-lockstep'
import {
  defineComponent,
  defineDirective,
  formatMigrationReport,
  getMigrationReport,
  LockstepPlugin,
  withLockstep,
} from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import { empty, h, isDev, mountChild, mountRoot, mountTab, template } from '../support'

const use = [[LockstepPlugin, { report: true }]]
const noop = () => {}

/** The rows that `action` adds to the report. */
function added(action) {
  const before = getMigrationReport().length
  action()
  return getMigrationReport()
    .slice(before)
    .map(({ component, kind, phase }) => `${component} ${kind} ${phase}`)
}
const inDev = (rows) => (isDev ? rows : [])

describe.each([
  ['a plain component', (definition) => definition],
  ['a wrapped one', defineComponent],
  [
    "one wrapped twice, in order 'vue2'",
    (definition) => withLockstep(defineComponent(definition), { order: 'vue2' }),
  ],
])('%s', (_, wrap) => {
  const cases = [
    [
      { beforeDestroy() {}, mixins: [{ beforeDestroy() {}, destroyed() {} }] },
      ['vue2-name beforeUnmount', 'vue2-name unmounted'],
    ],
    [{ extends: { unmounted() {} } }, ['vue3-name unmounted']],
    [{ beforeDestroy() {}, beforeUnmount() {}, mounted() {}, beforeCreate() {} }, []],
    [
      {
        mounted() {},
        updated() {},
        setup: () => void [vue.onMounted(noop), lockstep.onUpdated(noop), lockstep.onActivated(noop)],
      },
      ['mixed-order mounted', 'mixed-order updated'],
    ],
    [{ mixins: [{ beforeCreate() {} }], setup() {} }, ['creation-order beforeCreate']],
    [
      {
        mounted() {
          this.$once('hook:beforeDestroy', noop).$on('hook:beforeUnmount', noop)
        },
      },
      ['hook-event beforeUnmount'],
    ],
    [
      { directives: { x: { bind() {}, update() {}, mounted: undefined } } },
      ['directive-name beforeMount', 'directive-name beforeUpdate'],
    ],
    [{ directives: { x: defineDirective({ unbind() {} }) } }, ['directive-name unmounted']],
    [
      {
        directives: {
          a() {},
          b: { mounted() {} },
          c: defineDirective(noop),
          d: { inserted() {}, mounted() {} },
        },
      },
      [],
    ],
    [
      {
        mounted() {},
        setup: () =>
          void [vue.watchPostEffect(noop), lockstep.useLifecycleState(), lockstep.useOnUpdated(noop)],
      },
      [],
    ],
  ]

  test.each(cases)('is listed once for what it leans on (case %#)', (options, expected) => {
    const Child = wrap({ name: 'Child', render: empty, ...options })
    const rows = added(() =>
      mountRoot({ render: () => h('p', null, [h(Child), h(Child)]) }, { use }).unmount(),
    )
    expect(rows).toEqual(inDev(expected.map((row) => `Child ${row}`)))
  })

  test.each(cases)('and so is a root (case %#)', (options, expected) => {
    const rows = added(() => mountRoot(wrap({ name: 'Root', render: empty, ...options }), { use }).unmount())
    expect(rows).toEqual(inDev(expected.map((row) => `Root ${row}`)))
  })
})

test("Vue's own components and hooks are not listed", () => {
  const Child = { unmounted() {}, destroyed() {}, setup: () => (vue.onActivated(noop), empty) }
  const Tab = {
    components: { Child },
    ...template('<transition-group tag="p"><Child key="a" @vue:mounted="1" /></transition-group>'),
  }
  expect(added(() => mountTab(Tab, { use }).unmount())).toEqual([])
})

test('template listeners are listed if plain Vue 3 would not fire them', () => {
  const Parent = {
    components: { Child: { name: 'Child', render: empty } },
    ...template('<Child @hook:mounted="1" @vue:created="1" @vue:updated="1" />'),
  }
  expect(added(() => mountChild(Parent, { use }))).toEqual(
    inDev(['Child hook-event mounted', 'Child hook-event created']),
  )
})

test('a global mixin or directive is listed once, and not for each component', () => {
  const prepare = (app) => {
    app.mixin({ beforeDestroy() {} })
    app.directive('focus', { inserted() {} })
  }
  expect(added(() => mountChild({ render: empty }, { use, prepare }))).toEqual(
    inDev(['v-focus directive-name mounted', '(global mixin) vue2-name beforeUnmount']),
  )
})

test('so is a global mixin from before the plugin', () => {
  const earlier = { install: (app) => app.mixin({ destroyed() {} }) }
  expect(added(() => mountChild({ render: empty }, { use: [earlier, ...use] }))).toEqual(
    inDev(['(global mixin) vue2-name unmounted']),
  )
})

test('nothing is collected without `report: true`', () => {
  expect(added(() => mountChild({ beforeDestroy() {}, render: empty }, { use: [LockstepPlugin] }))).toEqual(
    [],
  )
})

test('the text covers the whole report, or the rows that it is given', () => {
  mountChild({ name: 'Clock', beforeDestroy() {}, render: empty }, { use })
  expect(formatMigrationReport(getMigrationReport().slice(-1)).startsWith('1 finding\n')).toBe(isDev)
  expect(formatMigrationReport().includes('Clock')).toBe(isDev)
  expect(formatMigrationReport([])).toBe(isDev ? 'Nothing that has run so far leans on vue-lockstep.' : '')
})
