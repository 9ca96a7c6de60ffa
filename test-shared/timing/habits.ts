// What real components do besides rendering. Each is called in `setup`; `own.end` is rendered.
export const HABITS = {
  chain({ Vue, props, own, say }) {
    Vue.watch(
      () => props.n,
      (n) => (say('mid'), (own.mid = n)),
    )
    Vue.watch(
      () => own.mid,
      (mid) => (say('end'), (own.end = mid)),
    )
  },
  ownState({ Vue, own, s, say }) {
    Vue.watch(
      () => own.a,
      () => say('a'),
    )
    Vue.watch(
      () => own.b,
      () => say('b'),
    )
    Vue.watch(
      () => s.counts.c0,
      () => (own.b++, own.a++),
    )
  },
  lateWatcher({ Vue, props, s, say }) {
    const { proxy } = Vue.getCurrentInstance()
    Vue.onMounted(() =>
      proxy.$watch(
        () => props.n + s.counts.c1,
        () => say(`late:${proxy.$el.title}`),
      ),
    )
  },
  postWatcher({ Vue, s, say }) {
    Vue.watch(
      () => s.counts.c2,
      () => say('post'),
      { flush: 'post' },
    )
  },
  provides({ Vue, props }) {
    Vue.provide('props', props)
  },
  injects({ Vue, say }) {
    const given = Vue.inject('props', {})
    Vue.watch(
      () => given.n,
      () => say('injected'),
    )
  },
  emits({ Vue, say }) {
    const { proxy } = Vue.getCurrentInstance()
    for (const hook of ['onMounted', 'onBeforeUnmount']) Vue[hook](() => proxy.$emit('note', say))
  },
  ticks({ Vue, say }) {
    for (const hook of ['onMounted', 'onUpdated'])
      Vue[hook](() => void Vue.nextTick(() => say(`${hook}:tick`)))
  },
  changesWhenMounted({ Vue, own }) {
    Vue.onMounted(() => void (own.end += 100))
  },
}

const failing = (id, place) => () => {
  throw new Error(`${id}:${place}`)
}

/** The places in which a component throws. */
export const FAULTS = {
  ...Object.fromEntries(
    ['BeforeMount', 'Mounted', 'BeforeUpdate', 'Updated', 'BeforeUnmount', 'Unmounted', 'Activated'].map(
      (hook) => [`throwsIn${hook}`, ({ Vue, id }) => Vue[`on${hook}`](failing(id, hook))],
    ),
  ),
  throwsInWatcher: ({ Vue, props, id }) => Vue.watch(() => props.n, failing(id, 'watcher')),
}
