import { describe, expect, test, vi } from 'vitest'
import * as lockstep from 'vue-lockstep'
import * as Vue from 'vue-lockstep/vue'
import { deferred } from '../support'
import { createLog, expectWarning, fire, set, settle, show } from './support'

const {
  computed,
  defineAsyncComponent,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  nextTick,
  provide,
  ref,
} = Vue
const log = createLog()

describe('props', () => {
  function propsOf(props, given) {
    let seen
    show({ props, setup: (received) => ((seen = { ...received }), () => null) }, { props: given })
    return seen
  }

  test('are cast and defaulted', () => {
    const declared = {
      absent: Boolean,
      empty: Boolean,
      stringFirst: [String, Boolean],
      'kebab-name': Number,
      twice: { default: (props) => props.kebabName * 2 },
      callback: { type: Function, default: Math.max },
      other: null,
    }
    expect(propsOf(declared, { empty: '', stringFirst: '', 'kebab-name': 2 })).toEqual({
      absent: false,
      empty: true,
      stringFirst: '',
      kebabName: 2,
      twice: 4,
      callback: Math.max,
      other: undefined,
    })
  })

  test('are checked in development, where Object admits any object', () => {
    propsOf({ a: Object, b: Object }, { a: new Map(), b: [] })
    propsOf({ a: String, b: { required: true }, c: { validator: (value) => value > 1 } }, { a: 1, c: 0 })
    expectWarning(/type check failed for prop "a". Expected String/)
    expectWarning(/Missing required prop: "b"/)
    expectWarning(/custom validator check failed for prop "c"/)
  })

  test('a default that a factory made stays the same object', async () => {
    const n = ref(0)
    const Child = {
      props: { n: Number, list: { default: () => [] } },
      watch: { list: log.hook('list'), n: log.hook('n') },
      render: () => null,
    }
    show(() => h(Child, { n: n.value }))
    await set(n, 1)
    expect(log.take()).toEqual(['n'])
  })
})

describe('fallthrough', () => {
  const given = { class: 'out', id: 'x', onClick: log.hook('outer'), onPicked: log.hook('picked') }

  test('merges into the root, except for declared events', () => {
    const Child = { emits: ['picked'], render: () => h('p', { class: 'in', onClick: log.hook('inner') }) }
    const { html, find } = show(() => h(Child, given))
    fire(find('p'), 'click')
    fire(find('p'), 'picked')
    expect([html(), log.take()]).toEqual(['<p class="in out" id="x"></p>', ['inner', 'outer']])
  })

  test('is left to the component with inheritAttrs: false, and follows changes', async () => {
    const attrs = ref({ id: 'a', lang: 'b' })
    const Child = { inheritAttrs: false, setup: (_, context) => () => h('p', [h('b', context.attrs)]) }
    const { html } = show(() => h(Child, attrs.value))
    await set(attrs, { id: 'c' })
    expect(html()).toBe('<p><b id="c"></b></p>')
  })

  test('of a functional component without props is class, style and listeners', () => {
    expect(show(() => h(({ id }) => h('p', id), given)).html()).toBe('<p class="out">x</p>')
  })

  test('warns when there are many roots', () => {
    show(() => h({ render: () => [h('a'), h('b')] }, { id: 'x' }))
    expectWarning(/Extraneous non-props attributes \(id\)/)
  })
})

test('emit finds each spelling, once-listeners and model modifiers', () => {
  const Child = {
    emits: ['item-picked', 'done', 'update:modelValue', 'update:age'],
    props: ['modelModifiers', 'ageModifiers'],
    mounted() {
      for (const args of [
        ['item-picked', 1],
        ['done', 2],
        ['done', 3],
        ['update:modelValue', ' a '],
        ['update:age', '4.5x'],
      ])
        this.$emit(...args)
    },
    render: () => null,
  }
  const listeners = {
    onItemPicked: log.add,
    onDoneOnce: log.add,
    'onUpdate:modelValue': log.add,
    'onUpdate:age': log.add,
  }
  show(() => h(Child, { ...listeners, modelModifiers: { trim: true }, ageModifiers: { number: true } }))
  expect(log.take()).toEqual([1, 2, 'a', 4.5])
})

test('slots are functions, and what a slot reads updates only its host', async () => {
  const name = ref('a')
  const Child = {
    setup:
      (_, { slots }) =>
      () =>
        h('p', [slots.head({ n: 1 }), slots.default(), String(slots.none)]),
  }
  const { html } = show(
    () => (log.add('parent'), h(Child, null, { head: ({ n }) => h('b', n), default: () => name.value })),
  )
  await set(name, 'b')
  expect([html(), log.take()]).toEqual(['<p><b>1</b>bundefined</p>', ['parent']])
})

test('template refs: elements, lists, functions, and what a component exposes', async () => {
  const [el, child, items, isShown] = [ref(), ref(), ref([]), ref(true)]
  const Child = { setup: (_, { expose }) => (expose({ open: ref(1) }), { hidden: 2 }), render: () => h('u') }
  const { vm, find } = show(() =>
    isShown.value
      ? h('p', { ref: el }, [
          h(Child, { ref: child }),
          h('b', { ref: 'named' }),
          h('s', { ref: (node) => log.add(node?.localName) }),
          [1, 2].map((key) => h('i', { key, ref: items, ref_for: true })),
        ])
      : null,
  )
  expect([el.value, vm.$refs.named, child.value.$el]).toEqual([find('p'), find('b'), find('u')])
  expect([child.value.open, child.value.hidden, items.value.length]).toEqual([1, undefined, 2])
  await set(isShown, false)
  expect([el.value, child.value, vm.$refs.named, items.value, log.take()]).toEqual([
    null,
    null,
    null,
    [],
    ['s', undefined],
  ])
})

test('the Options API, with mixins and extends', async () => {
  const Base = { data: () => ({ a: 1 }), created: log.hook('base'), methods: { who: () => 'base' } }
  const mixin = {
    data: () => ({ list: [] }),
    created: log.hook('mixin'),
    watch: { a: log.hook('mixin watch') },
  }
  const Child = {
    inject: { given: 'key', other: { default: 'fallback' } },
    render: (vm) => `${vm.given} ${vm.other}`,
  }
  const { vm, html } = show({
    extends: Base,
    mixins: [mixin],
    provide() {
      return { key: computed(() => this.a) }
    },
    computed: {
      double: {
        get: (vm) => vm.a * 2,
        set(value) {
          this.a = value / 2
        },
      },
    },
    watch: { a: 'note', 'list.length': { handler: log.add, immediate: true } },
    methods: { note: (value, old) => log.add(`${old}>${value}`) },
    created: log.hook('own'),
    render: (vm) => h('p', [vm.who(), vm.list[0], h(Child)]),
  })
  expect(log.take()).toEqual([0, 'base', 'mixin', 'own'])
  vm.double = 6
  vm.list[0] = '!'
  await vm.$nextTick()
  expect([html(), log.take()]).toEqual(['<p>base!3 fallback</p>', ['mixin watch', '1>3', 1]])
})

test("the lifecycle is Vue 3's, with the main entry's hooks and composables in it", async () => {
  const isShown = ref(true)
  const Child = lockstep.defineComponent({
    setup() {
      log.add('setup')
      lockstep.onBeforeMount(log.hook('layer beforeMount'))
      Vue.onMounted(log.hook('onMounted'))
      lockstep.onMounted(function () {
        log.add(`layer ${this.$el.isConnected}`)
      })
      lockstep.whileMounted(() => (log.add('start'), log.hook('stop')))
      lockstep.onRemoved(log.hook('removed'))
    },
    beforeCreate: log.hook('beforeCreate'),
    mounted: log.hook('mounted'),
    beforeDestroy() {
      log.add(`beforeDestroy ${this.$el.isConnected}`)
    },
    unmounted: log.hook('unmounted'),
    render: () => h('p'),
  })
  show(() => isShown.value && h(Child))
  expect(log.take()).toEqual([
    'setup',
    'beforeCreate',
    'layer beforeMount',
    'onMounted',
    'layer true',
    'start',
    'mounted',
  ])
  await set(isShown, false)
  await settle()
  expect(log.take()).toEqual(['stop', 'beforeDestroy true', 'unmounted', 'removed'])
})

test("the plugin gives an app Vue 2's teardown names, and a pause holds a render", async () => {
  const n = ref(0)
  let interrupt
  const root = {
    setup: () => ((interrupt = lockstep.useInterruptReactive()), () => `${n.value}`),
    destroyed: log.hook('destroyed'),
  }
  const { app, html } = show(root, { prepare: (app) => app.use(lockstep.LockstepPlugin) })
  const pause = deferred()
  const done = interrupt(() => pause.promise)
  await set(n, 1)
  expect(html()).toBe('0')
  pause.resolve()
  await done
  await nextTick()
  expect(html()).toBe('1')
  app.unmount()
  expect(log.take()).toEqual(['destroyed'])
})

test('defineComponent takes a function, and sees what a compiler attaches later', () => {
  const Late = defineComponent({})
  Object.assign(Late, { render: () => h('b'), __scopeId: 'data-v-late' })
  const Fn = defineComponent((props) => () => h('i', props.n), { props: ['n'] })
  expect(show(() => [h(Late), h(Fn, { n: 1 })]).html()).toBe('<b data-v-late=""></b><i>1</i>')
})

test('getCurrentInstance gives what packages read', () => {
  let instance, vnode
  const Child = { props: ['a'], setup: () => ((instance = getCurrentInstance()), () => h('p')) }
  const { vm, app, find } = show(
    () => (vnode = h(Child, { a: 1, id: 'x', ref: 'child', onPing: log.add }, () => 'slot')),
  )
  instance.emit('ping', 'pong')
  expect([instance.props, Object.keys(instance.attrs), Object.keys(instance.slots), log.take()]).toEqual([
    { a: 1 },
    ['id', 'onPing'],
    ['default'],
    ['pong'],
  ])
  const same = [
    [instance.parent, vm.$],
    [instance.root, vm.$],
    [instance.vnode, vnode],
    [instance.subTree.el, find('p')],
    [instance.appContext.app, app],
    [vnode.ref.i, vm.$],
  ]
  expect(same.map(([a, b]) => a === b)).not.toContain(false)
  expect([instance.uid - vm.$.uid, getCurrentInstance()]).toEqual([1, null])
})

test('a component does not inject what it provides itself', () => {
  const Child = () => inject('key')
  const Middle = {
    setup: () => (provide('key', `${inject('key')} middle`), log.add(inject('key')), () => h(Child)),
  }
  const { html } = show(() => h(Middle), { prepare: (app) => app.provide('key', 'app') })
  expect([html(), log.take()]).toEqual(['app middle', ['app']])
})

test('an error goes up through errorCaptured to the app, and stops no other hook', async () => {
  const fail = (message) => () => {
    throw new Error(message)
  }
  const Child = {
    setup: () => (
      Vue.onMounted(fail('a')),
      Vue.onMounted(log.hook('next')),
      () => h('p', { onClick: async () => fail('b')() })
    ),
  }
  const { find } = show(
    {
      errorCaptured: (error, _vm, info) =>
        log.add(`captured ${error.message} ${/mounted|-m$|native|-5$/.test(info)}`),
      render: () => h(Child),
    },
    { prepare: ({ config }) => (config.errorHandler = (error) => log.add(`app ${error.message}`)) },
  )
  fire(find('p'), 'click')
  await settle()
  expect(log.take()).toEqual(['captured a true', 'app a', 'next', 'captured b true', 'app b'])
})

test("the failure of one of the main entry's effects reaches the app's handler", () => {
  const setup = () => void lockstep.whileMounted(() => JSON.parse('{'))
  show(
    { setup, render: () => null },
    { prepare: ({ config }) => (config.errorHandler = (error) => log.add(error.name)) },
  )
  expect(log.take()).toEqual(['SyntaxError'])
})

describe('an async component', () => {
  const Loaded = { props: ['n'], render: (vm) => h('p', [vm.n, vm.$slots.default()]) }

  test('shows its loading component, and then gets the props, the slots and the ref', async () => {
    vi.useFakeTimers()
    const [request, target] = [deferred(), ref()]
    const Lazy = defineAsyncComponent({
      loader: () => request.promise,
      loadingComponent: () => 'wait',
      delay: 50,
    })
    const { html } = show(() => h(Lazy, { n: 1, ref: target }, () => 'slot'))
    expect(html()).toBe('')
    await vi.advanceTimersByTimeAsync(50)
    expect(html()).toBe('wait')
    request.resolve({ __esModule: true, default: Loaded })
    await settle()
    expect([html(), target.value.n]).toEqual(['<p>1slot</p>', 1])
  })

  test('retries, and then shows its error component', async () => {
    const Lazy = defineAsyncComponent({
      loader: () => Promise.reject(new Error('offline')),
      errorComponent: ({ error }) => error.message,
      onError: (_error, retry, fail, attempts) => (log.add(attempts), attempts < 2 ? retry() : fail()),
    })
    const { html } = show(() => h(Lazy), {
      prepare: ({ config }) => (config.errorHandler = log.hook('handled')),
    })
    await settle()
    await settle()
    expect([html(), log.take()]).toEqual(['offline', [1, 2, 'handled']])
  })
})
