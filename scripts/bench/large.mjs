// Pages far larger than usual, in the shapes where a cost that grows faster than the page would show.
const range = (length, map) => Array.from({ length }, (_, index) => map(index))

/** `run` shows `Page`, calls `meanwhile`, and removes the page. */
function toggling({ runtime, plugin }, Page, meanwhile) {
  const { h, Vue } = runtime
  const shown = Vue.ref(false)
  const app = runtime.createApp({ render: () => h('div', null, [shown.value ? h(Page) : h('hr')]) })
  if (plugin) app.host.use(...plugin)
  app.mount(document.body.appendChild(document.createElement('div')))
  return {
    async run() {
      shown.value = true
      await Vue.nextTick()
      await meanwhile?.()
      shown.value = false
      await Vue.nextTick()
    },
  }
}

function keptAlive(side, count, hooks) {
  const { h, keepAlive } = side.runtime
  const Row = { ...hooks, render: () => h('li') }
  const Page = {
    render: () =>
      h(
        'ul',
        null,
        range(count, (key) => h(Row, { key })),
      ),
  }
  return toggling(side, { render: () => keepAlive(h(Page)) })
}

/** The page is mounted once, so that only the re-renders are timed. */
function besideSkippedRows(side) {
  const { h, Vue } = side.runtime
  const tick = Vue.ref(0)
  const Row = { render: () => h('li') }
  const rows = () =>
    h(
      'ul',
      null,
      range(5000, () => h(Row)),
    )
  // Like `v-once`, this gives the same vnode in every render. Vue 3 skips it only if it is marked as a memo.
  const cache = []
  const once = () => Vue.withMemo?.([], rows, cache, 0) ?? (cache[0] ||= rows())
  const app = side.runtime.createApp({ render: () => h('div', null, [`${tick.value}`, once()]) })
  if (side.plugin) app.host.use(...side.plugin)
  app.mount(document.body.appendChild(document.createElement('div')))
  return {
    async run() {
      for (let round = 0; round < 300; round++) {
        tick.value++
        await Vue.nextTick()
      }
    },
  }
}

export const LARGE_PAGES = {
  'a kept-alive page of 20,000 rows': (side) => keptAlive(side, 20_000),

  'the same with 10,000 that have `activated`': (side) => keptAlive(side, 10_000, { activated() {} }),

  '300 re-renders beside 5,000 `v-once` rows': besideSkippedRows,

  '10,000 rows leave a parent that stays'(side) {
    const { h, Vue, isVue2 } = side.runtime
    const count = Vue.ref(0)
    const Row = { [isVue2 ? 'beforeDestroy' : 'beforeUnmount']() {}, render: () => h('li') }
    const Page = {
      render: () =>
        h(
          'ul',
          null,
          range(count.value, (key) => h(Row, { key })),
        ),
    }
    return toggling(side, Page, async () => {
      for (const next of [10_000, 0]) {
        count.value = next
        await Vue.nextTick()
      }
    })
  },
}
