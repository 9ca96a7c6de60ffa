// The same list of components, written for Vue 2 and for Vue 3. On 2.7, the second runs through `vue-lockstep/vue`.
const range = (length, map) => Array.from({ length }, (_, index) => map(index))

function nativeRow({ h, computed, onMounted }, onHook) {
  return {
    props: { label: String, value: Number },
    setup(props, { emit, slots }) {
      const isOdd = computed(() => props.value % 2 === 1)
      onMounted(onHook)
      return () =>
        h(
          'li',
          {
            class: ['row', { odd: isOdd.value }],
            attrs: { title: props.label },
            on: { click: () => emit('pick') },
          },
          [h('b', props.label), h('span', `${props.value}`), slots.default()],
        )
    },
  }
}

function portableRow({ h, computed, onMounted }, onHook) {
  return {
    props: { label: String, value: Number },
    emits: ['pick'],
    setup(props, { emit, slots }) {
      const isOdd = computed(() => props.value % 2 === 1)
      onMounted(onHook)
      return () =>
        h('li', { class: ['row', { odd: isOdd.value }], title: props.label, onClick: () => emit('pick') }, [
          h('b', props.label),
          h('span', `${props.value}`),
          slots.default(),
        ])
    },
  }
}

function createList({ runtime: { Vue, isVue2 }, portable, isEachHosted }, count, value, onHook) {
  if (!isVue2) portable = { ...Vue, toHost: (component) => component }
  if (portable && !isEachHosted) {
    const { h, toHost } = portable
    const Row = portableRow(portable, onHook)
    const row = (key) =>
      h(Row, { key, label: `Row ${key}`, value: value.value, onPick: onHook }, () => h('i', key))
    return toHost({ render: () => h('ul', range(count, row)) })
  }
  const Row = portable ? portable.toHost(portableRow(portable, onHook)) : nativeRow(Vue, onHook)
  return {
    render(h) {
      const row = (key) =>
        h(Row, {
          key,
          props: { label: `Row ${key}`, value: value.value },
          on: { pick: onHook },
          scopedSlots: { default: () => h('i', key) },
        })
      return h('ul', range(count, row))
    },
  }
}

/** `step` is what gets timed: `'mount'`, which also unmounts, or `'update'`. */
export function createComponentsWorkload(side, { count, step }) {
  const { h, Vue, createApp } = side.runtime
  const [shown, value] = [Vue.ref(step === 'update'), Vue.ref(0)]
  const List = createList(side, count, value, () => {})
  const page = document.body.appendChild(document.createElement('div'))
  createApp({ render: () => h('div', null, [shown.value ? h(List) : h('hr')]) }).mount(page)

  async function set(state, to) {
    state.value = to
    await Vue.nextTick()
    const last = page.querySelector('li:last-child span')?.textContent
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
