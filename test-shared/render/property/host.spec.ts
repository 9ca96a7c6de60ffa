// Random trees in which the host's components and ours take turns, against the same tree on plain Vue 3.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { runtime } from '../../support'
import { oracles } from '../../support/oracles'
import { htmlOf } from '../support'
import { RUNS, withPage } from './support'

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    kind: fc.constantFrom(
      'element',
      'host',
      'hostRoot',
      'one',
      'many',
      'changing',
      'through',
      'kept',
      'inner',
    ),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 3 })),
    hiddenAt: fc.nat(6),
  }),
}))

/** `host` renders as the app's Vue does, and `guest` is Vue 3's API. */
function run(host, guest, { toHost = (same) => same, fromHost = (same) => same }, roots, steps) {
  const step = guest.ref(0)
  const alive = new Set()
  let unmountedEarly = 0
  const contentOf = (vm) => (host.isVue2 ? vm.$scopedSlots : vm.$slots).default?.() ?? []
  const ours = (render) =>
    toHost({
      setup(_, { slots }) {
        const token = {}
        guest.onMounted(() => alive.add(token))
        guest.onUnmounted(() => alive.delete(token) || unmountedEarly++)
        return () => render(slots.default?.() ?? [])
      },
    })
  const Host = {
    render() {
      return host.h('section', null, contentOf(this))
    },
  }
  const components = {
    host: Host,
    one: ours((content) => guest.h('p', content)),
    many: ours((content) => [guest.h('hr'), ...content, `${step.value}`]),
    changing: ours(
      (content) => [guest.h('b', content), null, [guest.h('i'), guest.h('u', content)]][step.value % 3],
    ),
    through: ours((content) => content[0]),
    inner: ours((content) => guest.h(fromHost(Host), () => content)),
  }
  components.hostRoot = {
    render() {
      return host.h(components.changing, null, contentOf(this))
    },
  }

  components.kept = { render: () => host.keepAlive(host.h(components[step.value % 2 ? 'many' : 'hostRoot'])) }

  function list(nodes) {
    const shown = nodes.map(build).filter((_, index) => nodes[index].hiddenAt !== step.value)
    return step.value % 2 ? shown.reverse() : shown
  }
  function build({ kind, children }, key) {
    if (kind === 'element') return host.h('div', { key }, list(children))

    return host.h(components[kind], { key }, list(children))
  }

  return withPage(async (el) => {
    const app = host.createApp({ render: () => host.h('main', null, list(roots)) })
    app.mount(el)
    const results = [[htmlOf(el), alive.size]]
    for (step.value of steps) {
      await host.Vue.nextTick()
      results.push([htmlOf(el), alive.size])
    }
    app.unmount()
    await host.Vue.nextTick()
    return [...results, alive.size, { unmountedEarly }]
  })
}

test(
  'a mixed tree shows what plain Vue 3 shows, and leaves nothing mounted',
  { timeout: 30_000 + RUNS.numRuns * 100 },
  async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(tree, { maxLength: 4 }),
        fc.array(fc.nat(5), { maxLength: 5 }),
        async (roots, steps) => {
          const expected = await run(oracles.vue3, oracles.vue3.Vue, {}, roots, steps)
          expect(await run(runtime, Vue, Vue, roots, steps)).toEqual(expected)
        },
      ),
      RUNS,
    )
  },
)
