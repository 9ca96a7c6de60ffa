// Vue3Timing changes when hooks run. It changes neither the page nor which components come and go.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import * as vue from 'vue'
import { programs, run } from '../lifecycle/harmless/programs'
import { mountRoot, runtime, template, warnings } from '../support'
import { runsOf } from '../support/runs'

const RUNS = runsOf(150, 20261221)
const timeout = 30_000 + RUNS.numRuns * 100

test('with slots, transitions, directives and a $destroy by hand', { timeout }, () => {
  const outline = (states) =>
    states.map((state) => ({
      ...state,
      calls: state.calls.filter((call) => /ount|bound|dispose/.test(call)).sort(),
    }))
  return fc.assert(
    fc.asyncProperty(programs, async (given) => {
      // Plain Vue 2 never destroys a page that it has made anew, after its first instance was destroyed by hand.
      fc.pre(!/keep-alive.*destroy/.test(JSON.stringify(given)))
      const program = { ...given, plugin: 'vue3' }
      const expected = outline(await run(program, runtime, { withLayer: true }))
      expect(outline(await run(program, runtime, { withLayer: true, lastPlugin: Vue3Timing }))).toEqual(
        expected,
      )
    }),
    RUNS,
  )
})

const some = (...values) => fc.constantFrom(...values)
const { node } = fc.letrec((tie) => {
  const content = fc.array(tie('node'), { maxLength: 3 }).map((nodes) => nodes.join(''))
  const around = (...forms) =>
    fc.tuple(some(...forms), content).map(([form, inner]) => form.replace('…', inner))
  return {
    node: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      some(
        ' ',
        'text',
        '{{ s.n }}',
        '<hr>',
        '<div v-once><Swap :n="s.n" /></div>',
        '<div><b>fixed</b></div>',
        '<Swap :n="s.n" />',
        '<div v-html="s.n" />',
        '<input v-model="s.n" v-show="s.a">',
      ),
      around(
        '<div v-if="s.a">…</div>',
        '<div v-if="s.b">…</div><b v-else />',
        '<template v-if="s.a">…</template>',
        '<div :title="s.n">…</div>',
      ),
      around(
        '<template v-for="i in s.list">…</template>',
        '<u><div v-for="i in s.list" :key="i">{{ i }}…</div></u>',
        '<Swap v-for="i in s.list" :n="i">…</Swap>',
      ),
      around(
        '<Box>…</Box>',
        '<Box v-slot="given">…</Box>',
        '<Swap :n="s.n" class="c">…</Swap>',
        '<keep-alive><Box v-if="s.b">…</Box></keep-alive>',
      ),
    ),
  }
})
const state = fc.record({
  a: fc.boolean(),
  b: fc.boolean(),
  n: fc.nat(2),
  list: fc.shuffledSubarray([1, 2, 3]),
})

async function pagesOf(source, [first, ...rest], use) {
  const s = vue.reactive({ ...first })
  const components = {
    Box: { setup: () => ({ s }), ...template('<div><slot v-if="s.n" /><hr v-else></div>') },
    Swap: { props: ['n'], ...template('<a v-if="n % 2"><slot /></a><s v-else>{{ n }}<slot /></s>') },
  }
  const { el, unmount } = mountRoot(
    { components, setup: () => ({ s }), ...template(`<main>${source}</main>`) },
    { use },
  )
  // Which of two like elements is reused may differ, and with it an attribute that is left empty.
  const read = () => el.innerHTML.replace(/ \w+=""/g, '')
  const pages = [read()]
  for (const next of rest) {
    Object.assign(s, next)
    await vue.nextTick()
    pages.push(read())
  }
  unmount()
  // Vue 2 gives tips on lists that have no keys.
  expect(warnings.splice(0).filter((text) => !/Vue tip/.test(text))).toEqual([])
  return pages
}

test.runIf(runtime.isVue2)('with any template', { timeout }, () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(node, { maxLength: 4 }),
      fc.array(state, { minLength: 2, maxLength: 5 }),
      async (nodes, states) => {
        // Plain Vue 2 crashes on a component under `v-once` inside a `v-for`.
        fc.pre(!/v-for.*v-once/.test(nodes.join('')))
        const expected = await pagesOf(nodes.join(''), states, [])
        expect(await pagesOf(nodes.join(''), states, [LockstepPlugin, Vue3Timing])).toEqual(expected)
      },
    ),
    RUNS,
  ),
)
