// A table with a Vue 2 button in each row. In a Vue 3 app the button goes through `vue-lockstep/vue2`.
const Button = {
  props: { size: String, value: Number },
  computed: {
    classes() {
      return ['button', this.size, { odd: this.value % 2 }]
    },
  },
  render(h) {
    const data = { class: this.classes, on: { click: () => this.$emit('click') } }
    return h('button', data, [h('span', this.$slots.default)])
  },
}

/** `step` is what gets timed: `'mount'`, which also unmounts, or `'update'`. */
export function createTableWorkload({ runtime, fromVue2 }, { count, step }) {
  const { h, Vue, createApp } = runtime
  const Cell = fromVue2?.(Button) ?? { ...Button, compatConfig: { RENDER_FUNCTION: 'suppress-warning' } }
  const [shown, value] = [Vue.ref(step === 'update'), Vue.ref(0)]
  const onClick = () => {}
  const row = (_, key) =>
    h('tr', { key }, [
      h('td', null, `Row ${key}`),
      h('td', null, [h(Cell, { size: 'small', value: value.value, onClick }, [`${value.value}`])]),
    ])
  const page = document.body.appendChild(document.createElement('div'))
  const render = () => h('table', null, shown.value ? Array.from({ length: count }, row) : [])
  createApp({ render }).mount(page)

  async function set(state, to) {
    state.value = to
    // The second tick is the guests' own.
    await Vue.nextTick()
    await Vue.nextTick()
    const last = page.querySelector('tr:last-child span')?.textContent
    if (last !== (shown.value ? `${value.value}` : undefined)) throw new Error(`The last row shows ${last}`)
  }
  return {
    async run() {
      if (step === 'update') return set(value, value.value + 1)
      await set(shown, true)
      await set(shown, false)
    },
  }
}
