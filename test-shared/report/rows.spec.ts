// Where a row says that its finding is, and how the rows read.
import {
  defineComponent,
  formatMigrationReport,
  getMigrationReport,
  LockstepPlugin,
  onMounted,
  withLockstep,
} from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import { empty, h, isDev, mountChild, mountRoot, template } from '../support'

const use = [[LockstepPlugin, { report: true }]]

function rowsOf(action) {
  const before = getMigrationReport().length
  action()
  return getMigrationReport().slice(before)
}
const file = (__file, options) => ({ __file, render: empty, ...options })
const showing = (...components) => ({
  render: () =>
    h(
      'p',
      null,
      components.map((component) => h(component)),
    ),
})

describe.runIf(isDev)('in development', () => {
  test('until the plugin is told to report, the text says how to', () => {
    mountChild({ beforeDestroy() {}, render: empty }, { use: [LockstepPlugin] })
    expect(formatMigrationReport()).toMatch(/report is off.*report: true/)
  })

  describe.each([
    ['plain', (definition) => definition],
    ['wrapped', defineComponent],
  ])('a %s component', (_, wrap) => {
    test('has its file, and the name of its folder', () => {
      const Users = wrap(file('/app/src/views/users/index.vue', { __name: 'index', beforeDestroy() {} }))
      expect(rowsOf(() => mountChild(Users, { use }))).toEqual([
        {
          component: 'users',
          kind: 'vue2-name',
          phase: 'beforeUnmount',
          fix: 'Rename beforeDestroy to beforeUnmount.',
          file: '/app/src/views/users/index.vue',
          origin: 'app',
          blocks: true,
        },
      ])
    })

    test.each([
      [{ mixins: [{ mixins: [{ destroyed() {} }] }] }, 'mixin'],
      [{ extends: { mixins: [{ destroyed() {} }] } }, 'extends'],
      [{ directives: { x: { bind() {} } } }, 'directive'],
      [{ destroyed() {}, mixins: [{ destroyed() {} }] }, undefined],
    ])('says how it came by a finding (case %#)', (options, via) => {
      expect(
        rowsOf(() => mountChild(wrap(file('src/A.vue', options)), { use })).map((row) => row.via),
      ).toEqual([via])
    })
  })

  test.each([
    ['vue3', false],
    ['vue2', true],
  ])('in order %s, a difference of order blocks: %s', (order, blocks) => {
    const options = { setup: () => void onMounted(() => {}), beforeCreate() {}, mounted() {}, unmounted() {} }
    const rows = rowsOf(() => mountChild(withLockstep(file('src/A.vue', options), { order }), { use }))
    expect(rows.map((row) => [row.kind, row.blocks])).toEqual([
      ['vue3-name', false],
      ['creation-order', blocks],
      ['mixed-order', blocks],
    ])
  })

  test.each([
    ['node_modules/kit/src/A.vue', { origin: 'dependency', package: 'kit' }],
    [
      '/app/node_modules/.pnpm/@a+kit@1/node_modules/@a/kit/A.vue',
      { origin: 'dependency', package: '@a/kit' },
    ],
    ['C:\\app\\node_modules\\kit\\A.vue', { origin: 'dependency', package: 'kit' }],
    ['src/A.vue', { origin: 'app', package: undefined }],
    [undefined, { origin: 'unknown', package: undefined }],
  ])('the file %s gives %o', (path, expected) => {
    const [row] = rowsOf(() => mountChild(file(path, { destroyed() {} }), { use }))
    expect({ origin: row.origin, package: row.package }).toEqual(expected)
  })

  test("the app's own plugin registers the app's own components, and a dependency's are its own", () => {
    const Inner = file('src/inner.vue', { destroyed() {} })
    const Outer = file('node_modules/kit/outer.vue', { components: { Inner }, render: () => h(Inner) })
    const own = { install: (app) => app.component('MyOwn', file('src/MyOwn.vue', { destroyed() {} })) }
    const rows = rowsOf(() =>
      mountRoot({ components: { Outer }, ...template('<p><MyOwn /><Outer /></p>') }, { use: [...use, own] }),
    )
    expect(rows.map((row) => [row.component, row.origin, row.package])).toEqual([
      ['MyOwn', 'app', undefined],
      ['inner', 'dependency', 'kit'],
    ])
  })

  test("a listener on a dependency's component is the app's", () => {
    const Table = file('node_modules/kit/table.vue')
    const Page = { __file: 'src/Page.vue', components: { Table }, ...template('<Table @hook:mounted="1" />') }
    expect(rowsOf(() => mountChild(Page, { use }))).toMatchObject([
      { component: 'table', origin: 'app', file: 'src/Page.vue' },
    ])
  })

  test('$on for another event is listed', () => {
    function created() {
      this.$on('refresh', () => {})
    }
    expect(rowsOf(() => mountChild(file('src/A.vue', { created }), { use }))).toMatchObject([
      { kind: 'removed-api', phase: '$on', origin: 'app', blocks: true },
    ])
  })

  test('the text has the counts, files with blockers first, a shared mixin once, and a line for each dependency', () => {
    const mixins = [{ beforeDestroy() {}, methods: { resize() {} } }]
    const page = showing(
      file('/app/src/Done.vue', { unmounted() {} }),
      file('/app/src/Users.vue', { mixins, beforeUnmount() {}, destroyed() {} }),
      defineComponent(file('/app/src/Chart.vue', { mixins })),
      file('/app/node_modules/kit/a.vue', { beforeDestroy() {}, destroyed() {} }),
      file('/app/node_modules/kit/b.vue', { unmounted() {} }),
      { name: 'Inline', destroyed() {}, render: empty },
    )
    expect(formatMigrationReport(rowsOf(() => mountRoot(page, { use }))).split('\n')).toEqual([
      '9 findings',
      '  in the app: 5 (3 blocking)',
      '  of unknown origin: 1 (1 blocking)',
      '  in dependencies: 3 (2 blocking)',
      '',
      'src/Users.vue (Users)',
      '  blocks  vue2-name: Rename destroyed to unmounted.',
      '          vue3-name: None on Vue 3. Vue 2.7 needs the layer to run beforeUnmount.',
      '',
      'Mixin with resize',
      '  blocks  vue2-name: Rename beforeDestroy to beforeUnmount.',
      '    used by src/Users.vue (Users)',
      '    used by src/Chart.vue (Chart)',
      '',
      'src/Done.vue (Done)',
      '          vue3-name: None on Vue 3. Vue 2.7 needs the layer to run unmounted.',
      '',
      'Of unknown origin',
      '',
      'Inline',
      '  blocks  vue2-name: Rename destroyed to unmounted.',
      '',
      'Dependencies',
      '  kit: 3 (2 blocking), in a, b',
    ])
  })

  test('a root that is written once and made many times has its rows once', () => {
    const toast = (name) => mountRoot({ name, beforeDestroy() {}, render: empty }, { use })
    const rows = rowsOf(() => ['Toast', 'Toast', 'Alert', 'Toast'].forEach(toast))
    expect(rows.map((row) => row.component)).toEqual(['Toast', 'Alert'])
  })

  test('the option says what is a dependency: what a plugin registers, what a pattern matches, and what those render', () => {
    const old = (name, options) => ({ name, destroyed() {}, render: empty, ...options })
    const [Icon, Cell] = [old('icon'), file('src/Cell.vue', { destroyed() {} })]
    const Kit = {
      install(app) {
        app.component('KitTable', old('KitTable', showing(Icon, Cell)))
        app.directive('kit', { bind() {} })
      },
    }
    const report = { dependencies: { kit: Kit, charts: [/^chart-/g, /^lib\//] } }
    const components = {
      Pie: old('chart-pie'),
      Bars: old('chart-bars'),
      Axis: file('lib/axis.vue', { destroyed() {} }),
      Own: old('Own'),
      Mine: old('chart-mine', { __file: 'src/Mine.vue' }),
    }
    const page = { components, ...template('<p><KitTable /><Pie /><Bars /><Axis /><Own /><Mine /></p>') }
    const rows = rowsOf(() => mountRoot(page, { use: [[LockstepPlugin, { report }], Kit] }))
    expect(rows.map((row) => [row.component, row.package ?? row.origin])).toEqual([
      ['v-kit', 'kit'],
      ['KitTable', 'kit'],
      ['icon', 'kit'],
      ['Cell', 'app'],
      ['chart-pie', 'charts'],
      ['chart-bars', 'charts'],
      ['axis', 'charts'],
      ['Own', 'unknown'],
      ['chart-mine', 'app'],
    ])
  })

  test.each([
    [['kit'], /report\.dependencies must be an object/],
    [{ kit: 'v-' }, /report\.dependencies\['kit'\] must be a plugin, a regular expression/],
  ])('the dependencies %j are refused', (dependencies, message) => {
    expect(() => mountRoot(showing(), { use: [[LockstepPlugin, { report: { dependencies } }]] })).toThrow(
      message,
    )
  })

  test.each([{}, null, 'row'])('%j is no row', (row) => {
    expect(() => formatMigrationReport([row])).toThrow(/report\[0\] must be a row of getMigrationReport/)
  })

  test('rows with the first four fields alone can be formatted', () => {
    expect(
      formatMigrationReport([{ component: 'Old', kind: 'vue2-name', phase: 'unmounted', fix: 'Fix.' }]),
    ).toMatch(/Old\n +vue2-name: Fix\./)
  })
})

test.runIf(!isDev)('in production there is no report', () => {
  mountChild({ beforeDestroy() {}, render: empty }, { use })
  expect([getMigrationReport(), formatMigrationReport()]).toEqual([[], ''])
})
