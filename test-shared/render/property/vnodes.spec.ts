// Random vnode trees, through updates, against plain Vue 3: the same DOM, and the same hooks in the same order.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { oracles } from '../../support/oracles'
import { warnings } from '../support'
import { RUNS, snapshot, takeLog, withPage } from './support'

const some = (...values) => fc.constantFrom(...values)
const props = fc.record(
  {
    id: some('a', 'b', null),
    class: some('x', ['x', { y: true }], '', null),
    style: some(
      { color: 'red' },
      { fontSize: '2px', '--gap': '1px' },
      'top: 1px',
      [{ top: '2px' }, 'left: 0px'],
      null,
    ),
    title: some('<t>', '', undefined),
    hidden: some(true, false, ''),
    disabled: some(true, false, '', null),
    'aria-busy': some(true, false, null),
    'data-n': some(0, false, 'v'),
    tabindex: some(0, '1', null),
    value: some('v', 1, null),
    draggable: some(true, false),
  },
  { requiredKeys: [] },
)
const key = some(undefined, undefined, 1, '1', 2, 3, 4)

const { tree } = fc.letrec((tie) => {
  const children = fc.array(tie('tree'), { maxLength: 4 })
  const node = (kind, fields) => fc.record({ kind: fc.constant(kind), key, children, ...fields })
  return {
    tree: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      some('text', '<b>', '', 0, null, false),
      node('element', {
        tag: some('div', 'p', 'input', 'button', 'svg'),
        props,
        hasDirective: fc.boolean(),
        hasRef: fc.boolean(),
      }),
      node('element', { tag: some('div'), props: fc.constant({}), text: some('one', 'two', '') }),
      node('fragment'),
      node('component', {
        name: some('One', 'Other', 'Many', 'Plain', 'Through'),
        props,
        label: some('p', 'q'),
      }),
      node('teleport', { to: some(0, 1), disabled: fc.boolean() }),
      node('keepAlive', { page: some('One', 'Other', 'Many'), max: some(undefined, 1, 2) }),
    ),
  }
})

async function run(on, trees) {
  const { h, Fragment, Teleport, KeepAlive } = on
  const log = []
  let count = 0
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
  const stateful = (name, render) => ({
    props: ['label'],
    setup(given, { slots }) {
      const id = `${name}${count++}`
      log.push(`${id} setup`)
      for (const hook of HOOKS) on[`on${hook}`](() => log.push(`${id} ${hook}`))
      on.watch(
        () => given.label,
        (label) => log.push(`${id} watch ${label}`),
      )
      return () => render(given.label, slots.default?.() ?? [])
    },
  })
  const components = {
    One: stateful('One', (label, content) => h('section', { class: 'own' }, [label, ...content])),
    Other: stateful('Other', (label, content) => h(label === 'p' ? 'ul' : 'ol', content)),
    Many: { ...stateful('Many', (label, content) => [h('hr'), label, content]), inheritAttrs: false },
    Through: { ...stateful('Through', (_, content) => content[0]), inheritAttrs: false },
    Plain: (given, { slots }) => h('nav', [given.label, slots.default()]),
  }
  const directive = Object.fromEntries(
    ['created', 'beforeMount', 'mounted', 'beforeUpdate', 'updated', 'beforeUnmount', 'unmounted'].map(
      (name) => [name, (el) => log.push(`${el.localName} ${name}`)],
    ),
  )
  const noteRef = (el) => log.push(`ref ${el?.localName}`)

  return withPage(async (el, targets) => {
    // Keys must be unique among siblings.
    const list = (nodes) =>
      nodes.map((node, index) => build(node, nodes.findIndex((other) => other?.key === node?.key) === index))
    function build(node, hasKey) {
      if (!node?.kind) return node
      const keyed = hasKey && node.key !== undefined ? { key: node.key } : {}
      const content = () =>
        node.tag === 'svg' ? [h('g', node.props), h('foreignObject', h('p'))] : list(node.children)
      if (node.kind === 'fragment') return h(Fragment, keyed, content())
      // Vue 3 loses a change of `to` that comes together with one of `disabled`. So a teleport changes only one of them.
      if (node.kind === 'teleport' && keyed.key === 1)
        return h(Teleport, { ...keyed, to: targets[node.to] }, content())
      if (node.kind === 'teleport')
        return h(Teleport, { ...keyed, to: targets[0], disabled: node.disabled }, content())
      if (node.kind === 'keepAlive')
        return h(KeepAlive, { ...keyed, max: node.max }, () => h(components[node.page], null, content))
      if (node.kind === 'component')
        return h(components[node.name], { ...node.props, ...keyed, label: node.label }, content)
      const vnode = h(
        node.tag,
        { ...node.props, ...keyed, ref: node.hasRef ? noteRef : undefined },
        node.text ?? content(),
      )
      // Vue 3 itself cannot give a directive to an element that had none.
      return node.hasDirective && node.tag === 'p' && !keyed.key
        ? on.withDirectives(h('b', vnode), [[directive]])
        : vnode
    }

    const step = on.ref(0)
    const app = on.createApp({ render: () => h('main', list(trees[step.value])) })
    app.mount(el)
    const results = []
    const record = (isLast) =>
      results.push({ page: [el, ...targets].map(snapshot), log: takeLog(log, isLast) })
    for (record(); step.value < trees.length - 1; record()) {
      step.value++
      await on.nextTick()
    }
    app.unmount()
    record(true)
    return results
  })
}

/** Each tree is the last one with a few of its nodes replaced, dropped or shuffled. */
const history = fc
  .tuple(
    fc.array(tree, { minLength: 1, maxLength: 3 }),
    fc.array(fc.tuple(fc.infiniteStream(fc.nat(11)), tree), { minLength: 1, maxLength: 4 }),
  )
  .map(([first, changes]) => {
    const trees = [first]
    for (const [dice, fresh] of changes) {
      const roll = () => dice.next().value
      const varyList = (nodes) => {
        const varied = nodes.flatMap((node) => [[], [fresh], [fresh, node]][roll()] ?? [vary(node)])
        return [varied.toReversed(), [...varied.slice(1), ...varied.slice(0, 1)]][roll()] ?? varied
      }
      const vary = (node) => {
        if (!node?.kind) return node
        const changed = roll() < 4 && {
          label: node.label === 'p' ? 'q' : 'p',
          props: fresh?.props ?? {},
          page: node.page === 'One' ? 'Other' : 'One',
          ...(roll() < 6 ? { disabled: !node.disabled } : { to: 1 - node.to }),
        }
        return { ...node, ...changed, children: varyList(node.children) }
      }
      trees.push(varyList(trees.at(-1)))
    }
    return trees
  })

test(
  'a random tree gives the DOM and the hooks of plain Vue 3',
  { timeout: 30_000 + RUNS.numRuns * 200 },
  async () => {
    await fc.assert(
      fc.asyncProperty(history, async (trees) => {
        const expected = await run(oracles.vue3.Vue, trees)
        expect(await run(Vue, trees)).toEqual(expected)
        warnings.length = 0
      }),
      RUNS,
    )
  },
)
