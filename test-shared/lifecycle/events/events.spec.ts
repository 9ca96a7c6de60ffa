import { LockstepPlugin, onBeforeUnmount, onMounted, onUpdated } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { createLog, empty, fail, h, mountChild, mountRoot, mountTab, settle, template } from '../../support'

const log = createLog()
const use = [LockstepPlugin]
const LIFE = [
  'created',
  'beforeMount',
  'mounted',
  'activated',
  'beforeUpdate',
  'updated',
  'deactivated',
  'activated',
  'deactivated',
  'beforeUnmount',
  'unmounted',
]
const PHASES = [...new Set(LIFE)]
const toVue2 = (phase) => ({ beforeUnmount: 'beforeDestroy', unmounted: 'destroyed' })[phase] || phase
const ownHooks = Object.fromEntries(PHASES.map((phase) => [phase, log.hook(`own ${phase}`)]))
const afterOwnHooks = LIFE.flatMap((phase) => [`own ${phase}`, `event ${phase}`])

async function liveAsTab(component, count, options) {
  const app = mountTab(component, { use, ...options })
  count.value++
  for (const step of [settle, app.hide, app.show, app.hide, app.unmount]) await step()
  return log.take()
}

describe.each([
  ['Vue 3', (phase) => phase],
  ['Vue 2', toVue2],
])('in the spelling of %s', (_, spell) => {
  test.each(['vue3', 'vue2'])(
    "$on fires after the component's own hooks, every time (order %s)",
    async (order) => {
      const count = ref(0)
      const Tab = {
        ...ownHooks,
        beforeCreate() {
          for (const phase of PHASES) this.$on(`hook:${spell(phase)}`, log.hook(`event ${phase}`))
        },
        render: () => h('b', null, `${count.value}`),
      }
      expect(await liveAsTab(Tab, count, { use: [[LockstepPlugin, { order }]] })).toEqual(afterOwnHooks)
    },
  )

  test.each(['hook', 'vue'])('@%s: fires once for each phase of a child', async (prefix) => {
    const [count, shown] = [ref(0), ref(true)]
    const phases = PHASES.filter((phase) => !phase.endsWith('activated'))
    const listeners = phases.map((phase) => `@${prefix}:${spell(phase)}="note('${phase}')"`).join(' ')
    const Child = { render: () => h('b', null, `${count.value}`) }
    mountRoot(
      {
        components: { Child },
        setup: () => ({ shown, note: log.add }),
        ...template(`<p><Child v-if="shown" ${listeners} /></p>`),
      },
      { use },
    )
    count.value++
    await settle()
    shown.value = false
    await settle()
    expect(log.take()).toEqual(phases)
  })
})

test("@hook: fires after the child's own hooks, every time", async () => {
  const count = ref(0)
  const props = () =>
    Object.fromEntries(PHASES.map((phase) => [`onHook:${phase}`, log.hook(`event ${phase}`)]))
  expect(
    await liveAsTab({ ...ownHooks, render: () => h('b', null, `${count.value}`) }, count, { props }),
  ).toEqual(afterOwnHooks)
})

test.each(['hook', 'vue'])('@%s:activated fires at every activation', async (prefix) => {
  const shown = ref(true)
  const source = `<p><keep-alive><Tab v-if="shown" @${prefix}:activated="note('on')" @${prefix}:deactivated="note('off')" /></keep-alive></p>`
  mountRoot(
    { components: { Tab: { render: empty } }, setup: () => ({ shown, note: log.add }), ...template(source) },
    { use },
  )
  for (const value of [false, true]) {
    shown.value = value
    await settle()
  }
  expect(log.take()).toEqual(['on', 'off', 'on'])
})

test('a listener from `mounted` hears the first `activated`, below a <transition> too', async () => {
  const Inner = {
    mounted() {
      this.$on('hook:activated', log.hook('on'))
    },
    render: empty,
  }
  mountTab({ components: { Inner }, ...template('<p><transition><Inner /></transition></p>') }, { use })
  await settle()
  expect(log.take()).toEqual(['on'])
})

test.each(['created', 'mounted'])(
  'below a kept-alive component, a listener from %s hears every activation',
  async (phase) => {
    const Child = {
      [phase]() {
        this.$on('hook:activated', log.hook('event'))
      },
      activated: log.hook('own'),
      render: empty,
    }
    const { hide, show } = mountTab({ render: () => h('p', null, [h(Child)]) }, { use })
    await hide()
    await show()
    expect(log.take()).toEqual(['own', 'event', 'own', 'event'])
  },
)

test("the usual $once('hook:beforeDestroy') follows even a hook that is registered later", async () => {
  const { remove } = mountChild(
    {
      mounted() {
        this.$once('hook:beforeDestroy', function () {
          log.add(`event ${this.$el.isConnected}`)
        })
        onBeforeUnmount(log.hook('late hook'))
      },
      render: empty,
    },
    { use },
  )
  await remove()
  expect(log.take()).toEqual(['late hook', 'event true'])
})

test('stopping a later hook leaves the event alone', async () => {
  const { vm } = mountChild({ render: empty }, { use })
  vm.$on('hook:updated', log.hook('event'))
  onUpdated(log.hook('stopped'), vm)()
  await settle()
  vm.$forceUpdate()
  await settle()
  expect(log.take()).toEqual(['event'])
})

test('`beforeUpdate` can listen for the update that it precedes', async () => {
  function beforeUpdate() {
    this.$once('hook:updated', log.hook('event'))
  }
  mountChild({ beforeUpdate, render: empty }, { use }).vm.$forceUpdate()
  await settle()
  expect(log.take()).toEqual(['event'])
})

test('a listener that a hook adds for its own phase still hears it', () => {
  function listen(phase) {
    return function () {
      this.$once(`hook:${phase}`, log.hook(phase))
    }
  }
  const phases = ['created', 'beforeMount', 'beforeUnmount']
  mountChild(
    { ...Object.fromEntries(phases.map((phase) => [phase, listen(phase)])), render: empty },
    { use },
  ).unmount()
  expect(log.take()).toEqual(phases)
})

test('$once fires once; $off takes a listener, an event, a list or nothing; all return the instance', async () => {
  const { vm } = mountChild({ render: empty }, { use })
  const update = async () => (vm.$forceUpdate(), await settle(), log.take())
  const [a, b] = [log.hook('a'), log.hook('b')]
  expect(vm.$on(['hook:updated', 'hook:beforeUpdate'], a).$once('hook:updated', b)).toBe(vm)
  expect(await update()).toEqual(['a', 'a', 'b'])
  expect(await update()).toEqual(['a', 'a'])
  vm.$once('hook:updated', b).$off('hook:updated', b).$off('hook:beforeUpdate', b)
  expect(await update()).toEqual(['a', 'a'])
  vm.$off(['hook:updated'])
  expect(await update()).toEqual(['a'])
  vm.$on('hook:beforeUnmount', b).$off('hook:beforeDestroy', b)
  expect(vm.$off()).toBe(vm)
  expect(await update()).toEqual([])
})

test('$off() in `beforeUnmount` removes the listeners that were still to fire', async () => {
  const Child = {
    created() {
      this.$on(['hook:beforeDestroy', 'hook:destroyed'], log.hook('listener'))
    },
    beforeUnmount() {
      this.$off()
    },
    unmounted: log.hook('unmounted'),
    render: empty,
  }
  await mountChild(Child, { use }).remove()
  expect(log.take()).toEqual(['unmounted'])
})

test('a failing listener is reported, and stops no other', async () => {
  const created = function () {
    for (const event of ['hook:created', 'hook:mounted'])
      this.$on(event, fail(event)).$on(event, log.hook(event))
  }
  const { errors } = mountChild({ created, render: empty }, { use, catchErrors: true })
  expect(errors).toEqual(['hook:created', 'hook:mounted'])
  expect(log.take()).toEqual(errors)
})

describe('in a template', () => {
  const mountWith = (source, Child, more) =>
    mountRoot(
      { components: { Child }, setup: () => ({ note: log.add, ...more }), ...template(`<p>${source}</p>`) },
      { use },
    )

  test('a listener does not fall through to a root component, and the child may still emit anything', async () => {
    const Inner = { setup: () => (onMounted(log.hook('inner')), empty) }
    const Child = {
      mounted() {
        this.$emit('ready')
      },
      render: () => h(Inner),
    }
    mountWith(`<Child @hook:mounted="note('event')" @ready="note('ready')" />`, Child)
    expect(log.take()).toEqual(['inner', 'ready', 'event'])
  })

  test('both spellings at once already handle both majors', () => {
    mountWith(`<Child @hook:mounted="note('once')" @vue:mounted="note('once')" />`, { render: empty })
    expect(log.take()).toEqual(['once'])
  })

  test('kebab-case, .once and a changing handler work', async () => {
    const step = ref(0)
    const Child = {
      props: ['step'],
      render() {
        return h('b', null, `${this.step}`)
      },
    }
    mountWith(
      `<Child v-for="n in [step]" key="one" :step="n" @hook:before-update="note(n)" @hook:updated.once="note('once')" />`,
      Child,
      { step },
    )
    for (const value of [1, 2]) {
      step.value = value
      await settle()
    }
    expect(log.take()).toEqual([1, 'once', 2])
  })
})
