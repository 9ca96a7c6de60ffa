// Random apps, as templates or as render functions, and what happens when their state changes.
import fc from 'fast-check'
import { FAULTS, HABITS } from './habits'

const some = (...values) => fc.constantFrom(...values)

/**
 * A node is a component. `place` says how its parent shows it, and `habits` what else it does.
 * `slot` picks one of four switches or counters.
 */
const treeOf = (places, habits, roots) =>
  fc.letrec((tie) => ({
    node: fc.record({
      place: some(...places),
      slot: fc.nat(3),
      ...(roots && { root: some(...roots) }),
      habits: fc.subarray(habits, { maxLength: Math.min(habits.length, 3) }),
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
const program = (places, tick, habits = [], roots) =>
  fc.record({
    isTemplate: fc.boolean(),
    children: fc.array(treeOf(places, habits, roots), { minLength: 1, maxLength: 3 }),
    ticks: fc.array(tick, { minLength: 2, maxLength: 5 }),
  })

const SIMPLE_PLACES = ['always', 'if', 'else', 'kept', 'inElement']
export const simplePrograms = program(SIMPLE_PLACES, fc.tuple(toggle))
const RICH_PLACES = [...SIMPLE_PLACES, 'prop', 'slot', 'list', 'is', 'max']
const changes = fc.array(change, { minLength: 1, maxLength: 3 })
export const richPrograms = program(RICH_PLACES, changes)
export const realPrograms = program(
  [...RICH_PLACES, 'prop', 'directive', 'onElement', 'async', 'transition', 'ref', 'include'],
  changes,
  Object.keys(HABITS),
)

/** What wraps a component's content. */
const ROOTS = {
  element: (attrs, content) => `<div ${attrs}>${content}</div>`,
  swap: (attrs, content, slot) =>
    `<div v-if="s.flags.f${3 - slot}" ${attrs}>${content}</div><section v-else ${attrs}>${content}</section>`,
  transition: (attrs, content) =>
    `<transition :css="false" @enter="enter" @leave="leave"><div ${attrs}>${content}</div></transition>`,
}
export const eventfulPrograms = program(
  [
    'always',
    'if',
    'is',
    'prop',
    'slot',
    'list',
    'kept',
    'transition',
    'show',
    'show',
    'showIs',
    'showInTransition',
  ],
  changes,
  Object.keys(FAULTS),
  ['element', ...Object.keys(ROOTS)],
)

const SOURCES = {
  show: (A, _, slot) => `<${A} v-show="s.flags.f${slot}" />`,
  showIs: (A, B, slot) =>
    `<component :is="s.counts.c${slot} % 2 ? '${A}' : '${B}'" v-show="s.flags.f${slot}" />`,
  showInTransition: (A, _, slot) =>
    `<u :title="'' + s.flags.f${slot}"><transition :css="false" @enter="enter" @leave="leave"><p id="${A}" v-show="s.flags.f${slot}"><${A} /></p></transition></u>`,
  always: (A) => `<${A} />`,
  if: (A, _, slot) => `<${A} v-if="s.flags.f${slot}" />`,
  else: (A, B, slot) => `<${A} v-if="s.flags.f${slot}" /><${B} v-else />`,
  kept: (A, B, slot) => `<keep-alive><${A} v-if="s.flags.f${slot}" /><${B} v-else /></keep-alive>`,
  inElement: (A, _, slot) => `<p v-if="s.flags.f${slot}"><${A} /></p>`,
  prop: (A, _, slot) => `<${A} :n="s.counts.c${slot}" @note="hear" />`,
  slot: (A, B, slot) => `<${B} v-slot="{ n }" :n="s.counts.c${slot}"><${A} :n="n" /></${B}>`,
  list: (A, _, slot) => `<${A} v-for="item in s.list" :key="'${A}' + item" :n="item + s.counts.c${slot}" />`,
  is: (A, B, slot) => `<component :is="s.flags.f${slot} ? '${A}' : '${B}'" />`,
  max: (A, _, slot) => `<keep-alive :max="2"><${A} :key="s.counts.c${slot} % 3" /></keep-alive>`,
  directive: (A, _, slot) => `<${A} v-if="s.flags.f${slot}" v-note="'${A}'" :n="s.counts.c${slot}" />`,
  onElement: (A, _, slot) =>
    `<nav v-if="s.flags.f${slot}" key="${A}" v-note="'${A}'"><${A} :n="s.counts.c${slot}" /></nav>`,
  async: (A, _, slot) => `<Lazy${A} v-if="s.flags.f${slot}" />`,
  // The attribute makes the parent read the switch too. On Vue 3 only the transition would.
  transition: (A, _, slot) =>
    `<u :title="'' + s.flags.f${slot}"><transition :css="false" @enter="enter" @leave="leave"><${A} v-if="s.flags.f${slot}" /></transition></u>`,
  ref: (A, _, slot) => `<${A} v-if="s.flags.f${slot}" ref="ref${A}" />`,
  include: (A, B, slot) =>
    `<keep-alive :include="s.counts.c${slot} % 2 ? '${A},${B}' : s.flags.f${slot} ? '${A}' : '${B}'"><${A} v-if="s.flags.f${slot}" /><${B} v-else /></keep-alive>`,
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

const DIRECTIVE_HOOKS = [
  ['beforeMount', 'bind'],
  ['mounted', 'inserted'],
  ['beforeUpdate', 'update'],
  ['updated', 'componentUpdated'],
  ['unmounted', 'unbind'],
]

/** Lets async components load, and all that follows from that run. */
async function settle() {
  for (let round = 0; round < 80; round++) await null
}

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

  const note = (text) => void log.push(text)
  const directives = {
    note: Object.fromEntries(
      DIRECTIVE_HOOKS.map(([vue3, vue2]) => [
        isVue2 ? vue2 : vue3,
        (_, { value }) => note(`v-note:${value} ${vue3}`),
      ]),
    ),
  }
  const methods = {
    hear: (say) => say('heard'),
    enter: (el, done) => (note(`transition:${el.id} enter`), done()),
    leave: (el, done) => (note(`transition:${el.id} leave`), done()),
  }

  function define(name, { children: nodes = [], habits = [], root = 'element', slot }) {
    const parts = nodes.map((node, index) => ({
      node,
      A: define(`${name}a${index}`, node),
      B: define(`${name}b${index}`, {}),
    }))
    const source = parts.map(({ node, A, B }) => SOURCES[node.place](A.name, B.name, node.slot)).join('')
    // Only a template has the places beyond those of `renderPlace`.
    const needsTemplate = root !== 'element' || nodes.some(({ place }) => !RICH_PLACES.includes(place))
    function render() {
      const content = (isVue2 ? this.$scopedSlots : this.$slots).default?.({ n: this.n }) ?? []
      return h('div', { id: name, title: this.n, lang: this.own.end }, [
        ...content,
        ...parts.flatMap(({ node, A, B }) => renderPlace(runtime, s, node, A, B)),
      ])
    }
    return {
      name,
      props: { n: { default: 0 } },
      emits: ['note'],
      directives,
      methods,
      components: Object.fromEntries(
        parts.flatMap(({ A, B }) => [
          [A.name, A],
          [B.name, B],
          [`Lazy${A.name}`, Vue.defineAsyncComponent(async () => A)],
        ]),
      ),
      setup(props) {
        const id = `${name}#${(instanceCounts[name] = (instanceCounts[name] ?? 0) + 1)}`
        const own = Vue.reactive({ mid: 0, end: 0, a: 0, b: 0 })
        const say = (text) => note(`${id} ${text}`)
        say('setup')
        for (const hook of HOOKS) Vue[`on${hook}`](() => say(hook))
        Vue.watch(
          () => props.n,
          () => say('watch'),
        )
        const refs = parts
          .filter(({ node }) => node.place === 'ref')
          .map(({ A }) => [`ref${A.name}`, Vue.ref(null)])
        for (const [key, ref] of refs) Vue.watch(ref, (child) => say(`${key}:${!!child}`))
        for (const habit of habits) (HABITS[habit] ?? FAULTS[habit])({ Vue, props, own, s, id, say })
        return { s, own, ...Object.fromEntries(refs) }
      },
      ...(isTemplate || needsTemplate
        ? template(ROOTS[root](`id="${name}" :title="n" :lang="own.end"`, `<slot :n="n" />${source}`, slot))
        : { render }),
    }
  }

  const el = document.body.appendChild(document.createElement('div'))
  const app = runtime.createApp(define('C', { children }))
  app.onError((error) => note(`error:${error.message} handled`))
  for (const plugin of plugins) app.host.use(plugin)
  const [pages, traces] = [[], []]
  function record() {
    pages.push(el.innerHTML.replace(/<!--.*?-->| style=""/g, ''))
    traces.push(log.splice(0))
  }

  app.mount(el)
  record()
  await settle()
  record()
  for (const changes of ticks) {
    for (const { kind, slot, items } of changes) {
      if (kind === 'flag') s.flags[`f${slot}`] = !s.flags[`f${slot}`]
      else if (kind === 'count') s.counts[`c${slot}`]++
      else s.list = [...items]
    }
    await settle()
    record()
  }
  app.unmount()
  await settle()
  record()
  el.remove()
  return { pages, traces }
}
