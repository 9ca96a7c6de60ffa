// Random programs: a tree of plain and wrapped components, and a few changes to it.
import fc from 'fast-check'
import * as lockstep from 'vue-lockstep'
import { mountRoot } from '../../support'

const FLAGS = 3
const flag = fc.nat({ max: FLAGS - 1 })

const { node } = fc.letrec((tie) => ({
  node: fc.record({
    wrap: fc.constantFrom('plain', 'plain', 'vue3', 'vue3', 'vue2', 'native'),
    // How the parent holds it, and the flag that this depends on.
    place: fc.constantFrom(
      'always',
      'if',
      'if in element',
      'if in bare element',
      'swap',
      'keep-alive',
      'keep-alive',
      'async',
      'async in keep-alive',
      'transition',
      'slot',
    ),
    flag,
    hasDirective: fc.boolean(),
    isParentsRoot: fc.integer({ min: 0, max: 5 }).map((roll) => !roll),
    children: fc.oneof(
      { maxDepth: 3, depthSize: 'max' },
      fc.constant([]),
      fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
    ),
  }),
}))

const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ flip: fc.uniqueArray(flag, { minLength: 1 }) }) },
  { weight: 1, arbitrary: fc.record({ destroy: fc.nat() }) },
)

export const programs = fc.record({
  tree: node,
  steps: fc.array(step, { minLength: 1, maxLength: 4 }),
  plugin: fc.constantFrom(undefined, 'vue3', 'vue2', 'native'),
})

const PHASES = ['created', 'beforeMount', 'mounted', 'updated', 'activated', 'deactivated']

/** Runs `program` on the Vue `on`. Resolves to the page and the calls after each step. */
export async function run({ tree, steps, plugin }, on, { withLayer = false, lastPlugin } = {}) {
  const { h, Vue, isVue2 } = on
  const flags = Array.from({ length: FLAGS }, () => Vue.ref(true))
  const calls = []
  const instances = []
  const Box = { setup: (_, context) => () => h('aside', null, context.slots.default()) }

  function withDirective(vnode, name) {
    const [bound, unbound] = ['bound', 'unbound'].map((what) => () => void calls.push(`${name} ${what}`))
    if (!isVue2) return Vue.withDirectives(vnode, [[{ mounted: bound, unmounted: unbound }]])
    vnode.data.directives = [{ name: 'x', def: { inserted: bound, unbind: unbound } }]
    return vnode
  }

  function define(model, name) {
    const children = model.children.map((child, index) => place(child, `${name}.${index}`))
    const note = (phase) => () => void calls.push(`${name} ${phase}`)
    // Where the layer reaches, the teardown hooks have the other major's names.
    const hasOldNames = withLayer && (plugin || model.wrap !== 'plain') ? !isVue2 : isVue2
    const options = {
      ...Object.fromEntries(PHASES.map((phase) => [phase, note(phase)])),
      [hasOldNames ? 'beforeDestroy' : 'beforeUnmount']: note('beforeUnmount'),
      [hasOldNames ? 'destroyed' : 'unmounted']: note('unmounted'),
      setup() {
        instances.push(Vue.getCurrentInstance().proxy)
        Vue.onScopeDispose(note('dispose'))
        for (const name of ['onMounted', 'onActivated', 'onDeactivated']) Vue[name](note(name))
      },
      render() {
        if (model.children[0]?.isParentsRoot) return children[0]()
        const root = h('div', { title: name }, [
          `${flags[model.flag].value}`,
          ...children.map((child) => child()),
        ])
        return model.hasDirective ? withDirective(root, name) : root
      },
    }
    return withLayer && model.wrap !== 'plain'
      ? lockstep.withLockstep(options, { order: model.wrap })
      : options
  }

  function place(model, key) {
    const [One, Other] = [define(model, key), define({ ...model, children: [] }, `${key}'`)]
    const either = (shown, hidden = () => h('hr', { key: `no ${key}` })) =>
      (flags[model.flag].value ? shown : hidden)()
    const one = () => h(One, { key })
    const other = () => h(Other, { key: `${key}'` })
    const Lazy = Vue.defineAsyncComponent(async () => One)
    const lazy = () => h(Lazy, { key })
    return {
      always: one,
      async: () => either(lazy),
      'async in keep-alive': () => on.keepAlive(either(lazy, other), { key }),
      if: () => either(one),
      'if in element': () => either(() => h('p', { key }, [one()])),
      'if in bare element': () => h('div', { key }, [either(() => h('p', null, [one()]))]),
      swap: () => either(one, other),
      'keep-alive': () => on.keepAlive(either(one, other), { key }),
      transition: () => h(isVue2 ? 'transition' : Vue.Transition, { key, css: false }, [either(one)]),
      slot: () => h(Box, { key }, [either(one)]),
    }[model.place]
  }

  const child = place(tree, 'root')
  const use = withLayer && plugin ? [[lockstep.LockstepPlugin, { order: plugin }]] : []
  if (lastPlugin) use.push(lastPlugin)
  const app = mountRoot({ render: () => h('main', null, [child()]) }, { on, use, catchErrors: true })
  const states = []
  async function record() {
    // Async components inside each other load one after the other.
    for (let round = 0; round < 100; round++) await null
    states.push({ page: app.el.innerHTML, calls: calls.splice(0), errors: app.errors.splice(0) })
  }

  await record()
  for (const { flip = [], destroy } of steps) {
    for (const index of flip) flags[index].value = !flags[index].value
    if (destroy !== undefined && instances.length) instances[destroy % instances.length].$destroy?.()
    await record()
  }
  app.unmount()
  await record()
  return states
}
