export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/**
 * `count` components, in chains `depth` deep, each with three Options hooks and three
 * Composition hooks. `run` mounts them, updates them all and removes them with a `v-if`.
 */
export function createWorkload(
  { runtime, wrap = (options) => options, hooks = runtime.Vue, plugin },
  { count, depth },
) {
  const { h, Vue, isVue2 } = runtime
  let calls = 0
  const hook = () => () => void calls++

  const Item = wrap({
    props: ['value', 'below'],
    setup() {
      hooks.onMounted(hook())
      hooks.onUpdated(hook())
      hooks.onBeforeUnmount(hook())
    },
    mounted: hook(),
    updated: hook(),
    [isVue2 ? 'beforeDestroy' : 'beforeUnmount']: hook(),
    render() {
      const { value, below } = this
      return h('div', null, below ? [h(Item, { value, below: below - 1 })] : `${value}`)
    },
  })

  const [shown, value] = [Vue.ref(false), Vue.ref(0)]
  const rows = () =>
    Array.from({ length: count / depth }, (_, key) => h(Item, { key, value: value.value, below: depth - 1 }))
  const List = wrap({ render: () => h('div', null, rows()) })
  const app = runtime.createApp({
    render: () => h('div', null, [shown.value ? h(List) : h('hr')]),
  })
  if (plugin) app.host.use(...plugin)
  app.mount(document.createElement('div'))

  const set = (state, to) => ((state.value = to), Vue.nextTick())
  return {
    count,
    mount: () => set(shown, true),
    async run() {
      calls = 0
      await set(shown, true)
      await set(value, value.value + 1)
      await set(shown, false)
      if (calls !== count * 6) throw new Error(`${calls} hooks ran, and ${count * 6} should have`)
    },
  }
}

async function time(workload) {
  const start = performance.now()
  await workload.run()
  return performance.now() - start
}

/** Times `a` and `b` in turn, swapping which goes first. The first few pairs only warm up. */
export async function measurePairs(a, b, pairs) {
  const times = []
  for (let pair = -Math.max(2, 10_000 / a.count); pair < pairs; pair++) {
    const measured = pair % 2 ? [await time(a), await time(b)] : [await time(b), await time(a)].reverse()
    if (pair >= 0) times.push(measured)
  }
  return times
}

/** The bytes that each mounted component keeps alive, its element included. Call on a fresh workload. */
export async function measureHeap(workload) {
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const before = used()
  await workload.mount()
  return (used() - before) / workload.count
}
