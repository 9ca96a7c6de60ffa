// Random apps, as templates or as render functions, and what happens when their state changes.
import fc from 'fast-check'

const some = (...values) => fc.constantFrom(...values)

/** A node is a component, and `place` says how its parent shows it. `slot` picks one of four switches or counters. */
const treeOf = (places) =>
  fc.letrec((tie) => ({
    node: fc.record({
      place: some(...places),
      slot: fc.nat(3),
      children: fc.oneof(
        { maxDepth: 3, depthSize: 'small' },
        fc.constant([]),
        fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
      ),
    }),
  })).node

const toggle = fc.record({ kind: fc.constant('flag'), slot: fc.nat(3) })
const change = fc.oneof(
  toggle,
  fc.record({ kind: fc.constant('count'), slot: fc.nat(3) }),
  fc.record({ kind: fc.constant('list'), items: fc.shuffledSubarray([1, 2, 3]) }),
)
const program = (places, tick) =>
  fc.record({
    isTemplate: fc.boolean(),
    children: fc.array(treeOf(places), { minLength: 1, maxLength: 3 }),
    ticks: fc.array(tick, { minLength: 2, maxLength: 5 }),
  })

const SIMPLE_PLACES = ['always', 'if', 'else', 'kept', 'inElement']
export const simplePrograms = program(SIMPLE_PLACES, fc.tuple(toggle))
export const richPrograms = program(
  [...SIMPLE_PLACES, 'prop', 'slot', 'list', 'is', 'max'],
  fc.array(change, { minLength: 1, maxLength: 3 }),
)

const SOURCES = {
  always: (A) => `<${A} />`,
  if: (A, _, slot) => `<${A} v-if="s.flags.f${slot}" />`,
  else: (A, B, slot) => `<${A} v-if="s.flags.f${slot}" /><${B} v-else />`,
  kept: (A, B, slot) => `<keep-alive><${A} v-if="s.flags.f${slot}" /><${B} v-else /></keep-alive>`,
  inElement: (A, _, slot) => `<p v-if="s.flags.f${slot}"><${A} /></p>`,
  prop: (A, _, slot) => `<${A} :n="s.counts.c${slot}" />`,
  slot: (A, B, slot) => `<${B} v-slot="{ n }" :n="s.counts.c${slot}"><${A} :n="n" /></${B}>`,
  list: (A, _, slot) => `<${A} v-for="item in s.list" :key="'${A}' + item" :n="item + s.counts.c${slot}" />`,
  is: (A, B, slot) => `<component :is="s.flags.f${slot} ? '${A}' : '${B}'" />`,
  max: (A, _, slot) => `<keep-alive :max="2"><${A} :key="s.counts.c${slot} % 3" /></keep-alive>`,
}

function renderPlace({ h, keepAlive, isVue2, Vue }, s, { place, slot }, A, B) {
  const [flag, count] = [() => s.flags[`f${slot}`], () => s.counts[`c${slot}`]]
  const content = ({ n }) => [h(A, { n })]
  return {
    always: () => [h(A)],
    if: () => [flag() ? h(A) : h('hr')],
    else: () => [h(flag() ? A : B)],
    kept: () => [keepAlive(h(flag() ? A : B))],
    inElement: () => [flag() ? h('p', { key: A.name }, [h(A)]) : h('hr')],
    prop: () => [h(A, { n: count() })],
    slot: () => [
      isVue2
        ? Vue.h(B, { props: { n: count() }, scopedSlots: { default: content } })
        : Vue.h(B, { n: count() }, content),
    ],
    list: () => s.list.map((item) => h(A, { key: A.name + item, n: item + count() })),
    is: () => [h(flag() ? A : B)],
    max: () => [keepAlive(h(A, { key: count() % 3 }), { max: 2 })],
  }[place]()
}

const HOOKS = [
  'BeforeMount',
  'Mounted',
  'BeforeUpdate',
  'Updated',
  'BeforeUnmount',
  'Unmounted',
  'Activated',
  'Deactivated',
]

/** Runs a program on `runtime`, whose compiler is `template`. Returns the page and the hooks after each tick. */
export async function run(runtime, template, plugins, { isTemplate, children, ticks }) {
  const { Vue, h, isVue2 } = runtime
  const s = Vue.reactive({
    flags: { f0: true, f1: false, f2: true, f3: false },
    counts: { c0: 0, c1: 0, c2: 0, c3: 0 },
    list: [1, 2],
  })
  const log = []
  const instanceCounts = {}

  function define(name, nodes) {
    const parts = nodes.map((node, index) => ({
      node,
      A: define(`${name}a${index}`, node.children),
      B: define(`${name}b${index}`, []),
    }))
    const source = parts.map(({ node, A, B }) => SOURCES[node.place](A.name, B.name, node.slot)).join('')
    function render() {
      const content = (isVue2 ? this.$scopedSlots : this.$slots).default?.({ n: this.n }) ?? []
      return h('div', { id: name, title: this.n }, [
        ...content,
        ...parts.flatMap(({ node, A, B }) => renderPlace(runtime, s, node, A, B)),
      ])
    }
    return {
      name,
      props: { n: { default: 0 } },
      components: Object.fromEntries(
        parts.flatMap(({ A, B }) => [
          [A.name, A],
          [B.name, B],
        ]),
      ),
      setup(props) {
        const id = `${name}#${(instanceCounts[name] = (instanceCounts[name] ?? 0) + 1)}`
        log.push(`${id} setup`)
        for (const hook of HOOKS) Vue[`on${hook}`](() => log.push(`${id} ${hook}`))
        Vue.watch(
          () => props.n,
          () => log.push(`${id} watch`),
        )
        return { s }
      },
      ...(isTemplate ? template(`<div id="${name}" :title="n"><slot :n="n" />${source}</div>`) : { render }),
    }
  }

  const el = document.body.appendChild(document.createElement('div'))
  const app = runtime.createApp(define('C', children))
  for (const plugin of plugins) app.host.use(plugin)
  const [pages, traces] = [[], []]
  function record() {
    pages.push(el.innerHTML.replace(/<!--.*?-->/g, ''))
    traces.push(log.splice(0))
  }

  app.mount(el)
  record()
  for (const changes of ticks) {
    for (const { kind, slot, items } of changes) {
      if (kind === 'flag') s.flags[`f${slot}`] = !s.flags[`f${slot}`]
      else if (kind === 'count') s.counts[`c${slot}`]++
      else s.list = [...items]
    }
    await Vue.nextTick()
    record()
  }
  app.unmount()
  record()
  el.remove()
  return { pages, traces }
}
