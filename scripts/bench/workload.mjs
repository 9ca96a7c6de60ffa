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
  app.mount(document.body.appendChild(document.createElement('div')))

  const set = (state, to) => ((state.value = to), Vue.nextTick())
  return {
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

/** Registers `count` hooks on one component, and mounts it. */
export function mountWithHooks({ h, createApp }, onMounted, count) {
  let calls = 0
  const hook = () => calls++
  const app = createApp({
    setup() {
      for (let i = 0; i < count; i++) onMounted(hook)
      return () => h('p')
    },
    mounted() {},
  })
  app.mount(document.createElement('div'))
  app.unmount()
  if (calls !== count) throw new Error(`${calls} of ${count} hooks ran`)
}
