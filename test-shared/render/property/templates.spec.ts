// Random templates, as Vue 3's compiler optimizes them, against plain Vue 3.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { oracles } from '../../support/oracles'
import { compile, warnings } from '../support'
import { RUNS, snapshot, takeLog, withPage } from './support'

const some = (...values) => fc.constantFrom(...values)
const binding = some(
  '',
  'id="s" class="k"',
  ':id="s.text"',
  'class="k" :class="{ on: s.a }"',
  ':style="{ top: s.n + `px` }"',
  'v-bind="s.b ? { title: s.text } : { lang: s.text }"',
  'v-show="s.b"',
  'v-once :title="s.n"',
  'v-memo="[s.a]" :title="s.n"',
  ':key="s.n"',
)
const { node } = fc.letrec((tie) => {
  const content = fc.array(tie('node'), { maxLength: 3 }).map((nodes) => nodes.join(''))
  const form = (parts, write) => fc.tuple(...parts).map((values) => write(...values))
  return {
    node: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      some(
        'text',
        '{{ s.text }}',
        '{{ s.n }}:{{ item }}',
        '<hr>',
        '<i class="fixed">fixed</i>'.repeat(6),
        '<input value="v" :id="s.n">',
      ),
      form([binding, content], (bound, inner) => `<div ${bound}>${inner}</div>`),
      form(
        [some('a', 'b'), content, content],
        (flag, yes, no) => `<p v-if="s.${flag}">${yes}</p><template v-else>${no}</template>`,
      ),
      form([some('a', 'b'), content], (flag, inner) => `<template v-if="s.${flag}">${inner}</template>`),
      form(
        [some(':key="item"', '', ':key="item" v-memo="[s.b]"'), content],
        (keyed, inner) => `<li v-for="item in s.list" ${keyed}>${inner}</li>`,
      ),
      form(
        [content],
        (inner) => `<template v-for="item in s.list" :key="item">{{ item }}${inner}</template>`,
      ),
      form(
        [some('Box', 'Pair', 'Relay', 'ByHand'), some('', ':n="s.n"', 'n="1" :fixed="{ a: 1 }"'), content],
        (name, bound, inner) => `<${name} ${bound}>${inner}</${name}>`,
      ),
      form(
        [some('Box', 'Relay', 'ByHand'), content],
        (name, inner) => `<${name} :n="s.n" v-slot="{ item }">${inner}</${name}>`,
      ),
      form(
        [some('Box', 'Relay'), content],
        (name, inner) => `<${name}><template v-if="s.a" #default>${inner}</template></${name}>`,
      ),
      form(
        [content],
        (inner) => `<KeepAlive><component :is="s.a ? 'Box' : 'Pair'">${inner}</component></KeepAlive>`,
      ),
      form([content], (inner) => `<component :is="s.b ? 'b' : 'Box'">${inner}</component>`),
      form([content], (inner) => `<Teleport :to="target" :disabled="s.b">${inner}</Teleport>`),
    ),
  }
})
const state = fc.record({
  a: fc.boolean(),
  b: fc.boolean(),
  n: fc.nat(2),
  text: some('x', '<y>'),
  list: fc.shuffledSubarray([1, 2, 3]),
})
const changes = fc.array(fc.tuple(state, some('a', 'b', 'n', 'text', 'list', 'all')), {
  minLength: 1,
  maxLength: 5,
})

function run(on, source, first, steps) {
  const log = []
  let count = 0
  // Below `v-once` and a hand-written slot call, Vue 3 renders some components again though nothing of theirs has changed.
  const hooks = [
    'Mounted',
    'Unmounted',
    'Activated',
    'Deactivated',
    ...(/v-once|ByHand/.test(source) ? [] : ['Updated']),
  ]
  const logged = (name, render) => ({
    props: ['n', 'fixed'],
    render,
    setup() {
      const id = `${name}${count++}`
      for (const hook of hooks) on[`on${hook}`](() => log.push(`${id} ${hook}`))
    },
  })
  const components = {
    Box: logged('Box', compile('<section :title="n"><slot :item="n">empty</slot></section>', on)),
    Pair: logged('Pair', compile('<hr>{{ n }}<slot />', on)),
    Relay: logged('Relay', compile('<Box :n="n" v-slot="given"><slot v-bind="given" /></Box>', on)),
    ByHand: logged('ByHand', (vm) => on.h('nav', vm.$slots.default?.({ item: vm.n }))),
  }
  return withPage(async (el, [target]) => {
    const s = on.reactive({ ...first })
    const app = on.createApp({
      setup: () => ({ s, target, item: 0 }),
      render: compile(`<main>${source}</main>`, on),
    })
    for (const name in components) app.component(name, components[name])
    const errors = []
    app.config.errorHandler = (error) => errors.push(error)
    app.mount(el)
    const results = []
    const record = (isLast) => results.push({ page: [el, target].map(snapshot), log: takeLog(log, isLast) })
    record()
    for (const [next, field] of steps) {
      Object.assign(s, field === 'all' ? next : { [field]: next[field] })
      await on.nextTick()
      record()
    }
    app.unmount()
    record(true)
    return { results, errors }
  })
}

test(
  'a random template gives the DOM and the hooks of plain Vue 3',
  { timeout: 30_000 + RUNS.numRuns * 200 },
  async () => {
    await fc.assert(
      fc
        .asyncProperty(
          fc.array(node, { minLength: 1, maxLength: 3 }),
          state,
          changes,
          async (nodes, first, steps) => {
            const source = nodes.join('')
            // Where one such vnode is shown twice, in rows or in kept pages, Vue 3 garbles it.
            fc.pre(!/(v-for|KeepAlive)[^>]*>.*v-(memo|once)/.test(source))
            const expected = await run(oracles.vue3.Vue, source, first, steps).catch((error) => ({
              errors: [error],
            }))
            // Some mixtures of `v-once`, `v-memo` and `v-for` crash Vue itself.
            fc.pre(!expected.errors.length)
            expect(await run(Vue, source, first, steps)).toEqual(expected)
          },
        )
        .afterEach(() => void (warnings.length = 0)),
      RUNS,
    )
  },
)
