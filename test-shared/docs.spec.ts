// Runs the manual's examples. test-vue3/manual.spec.ts checks that the manual shows these very files.
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { getMigrationReport } from 'vue-lockstep'
import { after, before } from '../examples/docs/before-and-after'
import { failOnNewBlockers } from '../examples/docs/blockers'
import { vTitle } from '../examples/docs/directive'
import { installLockstep } from '../examples/docs/install-plugin'
import * as timed from '../examples/docs/install-timing'
import { Field } from '../examples/docs/light'
import { Counter, framed } from '../examples/docs/portable'
import '../examples/docs/print-report'
import { installWithKit } from '../examples/docs/report-dependencies'
import { useProfile } from '../examples/docs/useProfile'
import { byMajor, deferred, isDev, mountChild, mountRoot, settle, template } from './support'

function printedBy(action) {
  const log = vi
    .spyOn(console, 'log')
    .mockClear()
    .mockImplementation(() => {})
  action()
  return log.mock.calls.join(', ')
}

test('the light field', async () => {
  const source = '<p><Field v-model="name" label="Name" placeholder="Ann" /></p>'
  const { vm, el } = mountRoot({ ...template(source), components: { Field }, data: () => ({ name: 'a' }) })
  const input = el.querySelector('input')
  expect([el.textContent, input.placeholder, input.value]).toEqual(['Name', 'Ann', 'a'])
  Object.assign(input, { value: 'b' }).dispatchEvent(new Event('input'))
  expect(vm.name).toBe('b')
})

test('before and after', () => {
  expect(printedBy(() => mountChild(before).unmount())).toBe(
    byMajor({ vue2: 'mounted, onMounted, clean up', vue3: 'onMounted, mounted' }),
  )
  expect(printedBy(() => mountChild(after).unmount())).toBe('onMounted, mounted, clean up')
})

test('the plugin and its report', () => {
  expect(
    printedBy(() =>
      mountChild({ ...before, __file: 'src/Clock.vue' }, { prepare: installLockstep }).unmount(),
    ),
  ).toBe('mounted, onMounted, clean up')
  const report = [
    '2 findings',
    '  in the app: 2 (2 blocking)',
    '  in dependencies: 0 (0 blocking)',
    '',
    'src/Clock.vue (Clock)',
    '  blocks  vue2-name: Rename beforeDestroy to beforeUnmount.',
    '  blocks  mixed-order: Use one API: mounted and onMounted swap places on Vue 3.',
  ]
  expect(printedBy(window.printReport)).toBe(isDev ? report.join('\n') : '')

  failOnNewBlockers(['Clock vue2-name', 'Clock mixed-order'])
  if (isDev) expect(() => failOnNewBlockers(['Clock vue2-name'])).toThrow(/^1 finding.*mixed-order/s)
})

test('useProfile', async () => {
  const posts = deferred()
  const { vm, el } = mountChild({
    setup: () => useProfile(() => posts.promise),
    ...template('<p>{{ name }}:{{ posts.length }}</p>'),
  })
  const opened = vm.open('you')
  await settle()
  expect(el.textContent).toBe(':0')
  posts.resolve([1, 2])
  await opened.then(settle)
  expect(el.textContent).toBe('you:2')
})

test('vTitle', async () => {
  const text = ref('a')
  const { vm } = mountChild({
    directives: { title: vTitle },
    setup: () => ({ text }),
    ...template('<p v-title="text" />'),
  })
  expect(vm.$el.title).toBe('a')
  text.value = 'b'
  await settle()
  expect(vm.$el.title).toBe('b')
})

test("Vue 3's timing", async () => {
  const [isFirst, calls] = [ref(true), []]
  const part = () => ({
    created: () => calls.push('in'),
    beforeUnmount: () => calls.push('out'),
    ...template('<i />'),
  })
  const root = {
    components: { A: part(), B: part() },
    setup: () => ({ isFirst }),
    ...template('<p><A v-if="isFirst" /><B v-else /></p>'),
  }
  mountRoot(root, { prepare: timed.installLockstep })
  isFirst.value = false
  await settle()
  expect(calls).toEqual(['in', 'out', 'in'])
})

test('a Vue 3 component in a template of either major', async () => {
  const components = { Counter, Framed: framed(template('<b />')) }
  const { el } = mountRoot({
    components,
    data: () => ({ n: 1 }),
    ...template('<p><Counter v-model="n" /><Framed /></p>'),
  })
  el.querySelector('button').click()
  await settle()
  expect(el.innerHTML).toBe('<p><button>2</button><figure><b></b></figure></p>')
})

test('a kit that is named as a dependency', () => {
  const Kit = {
    install: (app) => app.component('Sheet', { name: 'Sheet', destroyed() {}, ...template('<p />') }),
  }
  mountRoot(template('<Sheet />'), { prepare: (app) => installWithKit(app, Kit) })
  const rows = getMigrationReport().filter((row) => row.component === 'Sheet')
  expect(rows.map((row) => row.package)).toEqual(isDev ? ['vuetify'] : [])
})
