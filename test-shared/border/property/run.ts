// Runs a program, and gives the facts of each step: what the DOM is, which hooks ran, and what refs hold.
import { createRequire } from 'node:module'
import { compile } from '@vue/compiler-dom'
import { templateOf } from './templates'

const { compileToFunctions } = createRequire(import.meta.url)('vue-template-compiler/build.js')

const HOOKS = ['created', 'beforeMount', 'mounted', 'activated', 'deactivated', 'beforeUnmount', 'unmounted']
const VUE2_NAMES = { beforeUnmount: 'beforeDestroy', unmounted: 'destroyed' }

/** With `marksSlots`, each slot gets the mark that the bundler plugin would give it. */
function compileForVue3(source, Vue, marksSlots) {
  const { code } = compile(source, { prefixIdentifiers: true, hoistStatic: true, cacheHandlers: true })
  const withCtx = (slot, ...rest) =>
    Object.assign(Vue.withCtx(slot, ...rest), { takesProps: slot.length > 0 })
  return { render: new Function('Vue', code)(marksSlots ? { ...Vue, withCtx } : Vue) }
}

/** `world` has the API of each major, `majorOf(component)`, and `cross(component, from, to)`. */
function define(component, world, app, hasUser, sources, isAsync) {
  const major = world.majorOf(component.major)
  const { throwsIn, captures, provides } = component
  const { store, log } = app
  const name = `C${sources.push('')}`
  const index = sources.length - 1
  const components = {}
  function register(child, childHasUser, isAsync) {
    const childMajor = world.majorOf(child.major)
    const options = define(child, world, app, childHasUser, sources, isAsync)
    const loader = async () => options
    const given = isAsync ? (childMajor === 2 ? loader : world.vue3.defineAsyncComponent(loader)) : options
    components[options.name] = childMajor === major ? given : world.cross(given, childMajor)
    return options.name
  }
  const written = templateOf(component, register, hasUser)
  const source = world.rewrite?.(written) ?? written
  sources[index] =
    `${name} (Vue ${major}${isAsync ? ', async' : ''}${throwsIn ? `, throws in ${throwsIn}` : ''}${captures ? `, ${captures} errors` : ''}): ${source}`

  function reach(place, id) {
    if (place === throwsIn && (place !== 'render' || store.fails)) throw new Error(`${place} of ${id}`)
  }
  const hooks = HOOKS.map((hook) => [
    (major === 2 && VUE2_NAMES[hook]) || hook,
    function () {
      log.hook(hook, this)
      reach(hook, this.id)
    },
  ])
  const [bind, inserted, unbind] =
    major === 2 ? ['bind', 'inserted', 'unbind'] : ['beforeMount', 'mounted', 'unmounted']
  const mark =
    (hook) =>
    (el, { value }) =>
      el.nodeType === 1 && log.count(`v-mark ${hook} ${value}`)

  return {
    name,
    components,
    props: ['id', 'items', major === 2 ? 'value' : 'modelValue'],
    emits: ['update:modelValue'],
    inject: { injected: { from: 'given', default: 'none' }, parentId: { from: 'id', default: '' } },
    provide() {
      return { id: this.id, ...(provides && { given: name }) }
    },
    setup: ({ id }) => reach('setup', id),
    data() {
      reach('data', this.id)
      return { own: 0 }
    },
    computed: {
      store: () => store,
      model: (vm) => (major === 2 ? vm.value : vm.modelValue),
    },
    watch: {
      'store.text'() {
        log.count(`watcher ${this.id}`)
        reach('watcher', this.id)
      },
      'store.user'(user) {
        if (hasUser && !user) log.count(`no user for ${this.id}`)
      },
    },
    methods: {
      check() {
        reach('render', this.id)
        return ''
      },
      click() {
        this.own++
        this.$emit(major === 2 ? 'input' : 'update:modelValue', this.own * 10)
        reach('listener', this.id)
      },
      play(phase, id, el, done) {
        log.count(`${phase} ${id} ${el.localName}`)
        done()
      },
    },
    directives: {
      mark: { [bind]: mark('bind'), [inserted]: mark('inserted'), [unbind]: mark('unbind') },
      fail: { [inserted]: (_, { value }) => reach('directive', value) },
    },
    ...(captures && {
      errorCaptured(error) {
        log.count(`${this.id} captured ${error.message}`)
        return captures === 'stops' ? false : undefined
      },
    }),
    ...Object.fromEntries(hooks),
    ...(major === 2 ? compileToFunctions(source) : compileForVue3(source, world.vue3, app.marksSlots)),
  }
}

export function describe(node) {
  if (node.nodeType === 3) return node.data.trim()
  if (node.nodeType !== 1) return ''
  const attributes = [[...node.classList].sort().join('.'), node.style.display].filter(Boolean)
  return `<${[node.localName, ...attributes].join(' ')}>${[...node.childNodes].map(describe).join('')}</>`
}

function describeRef(value) {
  if (Array.isArray(value)) return value.map(describeRef).sort().join() || 'nothing'
  if (!value) return 'nothing'
  return value.nodeType
    ? value.nodeName
    : `${value.$options.name} ${value.id} ${value.own} ${value.$data.own} ${value.$props.id}`
}

function createLog() {
  const living = new Set()
  let facts = {}
  let calls = []
  const count = (fact) => void (facts[fact] = (facts[fact] ?? 0) + 1)
  return {
    count,
    hook(hook, vm) {
      count(`${hook} ${vm.id}`)
      calls.push({ hook, id: vm.id, parentId: vm.parentId })
      if (hook === 'created') facts[`$parent of ${vm.id}`] = `${vm.$parent?.$options.name} ${vm.$parent?.id}`
      if (hook === 'mounted') facts[`${vm.id} is mounted in the page`] = vm.$el.isConnected
      if (hook === 'created') living.add(vm)
      if (hook === 'unmounted') living.delete(vm)
    },
    take(container) {
      facts.DOM = describe(container)
      calls.forEach(({ hook, id, parentId }, index) => {
        const ofParent = calls.findIndex((call) => call.hook === hook && call.id === parentId)
        if (ofParent >= 0)
          facts[`first ${hook} of ${id} and its parent`] = ofParent < index ? 'parent' : 'child'
      })
      for (const vm of living) {
        const refs = Object.entries(vm.$refs).map(([name, value]) => [name, describeRef(value)])
        for (const [name, value] of refs) if (value !== 'nothing') facts[`${name} of ${vm.id}`] = value
      }
      const taken = facts
      ;[facts, calls] = [{}, []]
      return taken
    },
  }
}

function apply({ toggle, list, push, text, click }, store, container) {
  if (toggle === 'user') store.user = store.user ? null : { name: 'Ann' }
  else if (toggle) store[toggle] = !store[toggle]
  else if (list) store.list = [...list]
  else if (push) store.list.push(Math.max(3, ...store.list) + 1)
  else if (text) store.text += 'x'
  else {
    const buttons = container.querySelectorAll('button')
    buttons[click % buttons.length]?.click()
  }
}

const settle = () => new Promise((resolve) => setImmediate(resolve))

/** The root component of a program, with a store and a log of its own. */
export function prepare({ root, storeMajor, marksSlots, start }, world) {
  const state = { ...start, user: { name: 'Ann' }, list: [1, 2], text: 't', fails: false }
  const store = world[`vue${world.majorOf(storeMajor)}`].reactive(state)
  const log = createLog()
  const sources = []
  const use = { kind: 'use', component: root, slots: {} }
  const App = define(
    { major: world.hostMajor, root: 'element', body: [use] },
    world,
    { store, log, marksSlots },
    false,
    sources,
  )
  App.props = { id: { default: 'app' }, items: { default: () => [] } }
  App.computed.model = () => ''
  return { App, store, log, sources }
}

/** `world.mount(root, container, onError)` starts the app, and returns what ends it. */
export async function run(program, world) {
  const { App, store, log, sources } = prepare(program, world)
  const container = document.body.appendChild(document.createElement('div'))
  const onError = (error) => log.count(`the app hears ${error.message}`)
  const attempt = (task) => {
    try {
      return task()
    } catch (error) {
      onError(error)
    }
  }
  const unmount = attempt(() => world.mount(App, container, onError))
  const facts = []
  for (const changes of [[], ...program.steps]) {
    for (const each of changes) apply(each, store, container)
    await settle()
    facts.push(log.take(container))
  }
  attempt(() => unmount?.())
  await settle()
  container.remove()
  facts.push({ ...log.take(container), DOM: '' })
  return { facts, sources }
}
