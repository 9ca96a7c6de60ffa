// What real components do, under Vue3Timing. The suite for Vue 3 shows that each value is that of plain Vue 3.
import { expect, test } from 'vitest'
import * as vue from 'vue'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { createLog, empty, expectWarning, isDev, mountRoot, settle, template } from '../support'

const log = createLog()

/** Mounts a template with the state `n`, adds 1 to that, and gives what the change logged. */
async function afterChange(source, options) {
  const { vm } = mountRoot(
    { data: () => ({ n: 0 }), ...template(source), ...options },
    { use: [LockstepPlugin, Vue3Timing] },
  )
  log.take()
  vm.n++
  await settle()
  return log.take()
}

test('watchers in a chain give one render', async () => {
  const Child = {
    props: ['n'],
    data: () => ({ mid: 0, end: 0 }),
    watch: {
      n(n) {
        this.mid = n
      },
      mid(mid) {
        this.end = mid
      },
    },
    beforeUpdate: log.hook('render'),
    ...template('<i>{{ end }}</i>'),
  }
  expect(await afterChange('<p><Child :n="n" /></p>', { components: { Child } })).toEqual(['render'])
})

test('a page that include drops is deactivated', async () => {
  const page = (name) => ({
    name,
    deactivated: log.hook('deactivated'),
    unmounted: log.hook('unmounted'),
    render: empty,
  })
  const source = `<p><keep-alive :include="n ? 'B' : 'A'"><B v-if="n" /><A v-else /></keep-alive></p>`
  expect(await afterChange(source, { components: { A: page('A'), B: page('B') } })).toEqual([
    'deactivated',
    'unmounted',
  ])
})

test("a transition's enter precedes mounted, and a watcher of the template ref follows it", async () => {
  const options = {
    components: { Child: { mounted: log.hook('mounted'), render: empty } },
    setup() {
      const child = vue.ref(null)
      vue.watch(child, log.hook('ref'))
      return { child, enter: log.hook('enter') }
    },
  }
  const source = '<p><transition :css="false" @enter="enter"><Child v-if="n" ref="child" /></transition></p>'
  expect(await afterChange(source, options)).toEqual(['enter', 'mounted', 'ref'])
})

test('a $watch from mounted sees the old DOM, and own state is watched in the order of its changes', async () => {
  const options = {
    data: () => ({ n: 0, a: 0, b: 0 }),
    watch: { a: log.hook('a'), b: log.hook('b') },
    mounted() {
      this.$watch('n', () => (log.add(this.$el.textContent), this.b++, this.a++))
    },
  }
  expect(await afterChange('<p>{{ n }}</p>', options)).toEqual(['0', 'b', 'a'])
})

test.skipIf(isDev)('in production, a loop of 150 updates runs to its end', async () => {
  function updated() {
    if (this.n < 150) this.n++
    else log.add(this.$el.textContent)
  }
  expect(await afterChange('<p>{{ n }}</p>', { updated })).toEqual(['150'])
})

test('a watchEffect that writes what it reads runs once for a change', async () => {
  function setup() {
    const { proxy } = vue.getCurrentInstance()
    const runs = vue.ref(0)
    vue.onMounted(() => vue.watchEffect(() => log.add(proxy.n + runs.value++)))
  }
  expect(await afterChange('<p />', { setup })).toEqual([2])
})

test('duplicate keys get their warning', async () => {
  const source = `<p><Row v-for="(key, index) in n ? [3, 3, 1] : [1, 2]" :key="key" :id="index" /></p>`
  await afterChange(source, { components: { Row: { render: empty } } })
  expectWarning(/Duplicate keys/)
})

// Element UI's bar under the first tab has no width for this reason. The migration guide has a row for it.
test("a child's render does not find the refs that its parent's patch makes after it", async () => {
  const Bar = {
    props: ['n'],
    render() {
      log.add(this.$parent.$refs.tabs?.length ?? 0)
      return empty()
    },
  }
  const source = '<p><Bar :n="n" /><b v-for="tab in n" :key="tab" ref="tabs" /></p>'
  expect(await afterChange(source, { components: { Bar } })).toEqual([0])
})
