// What a pause does to the components around and below the paused one.
import { useInterruptReactive } from 'vue-lockstep'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { byMajor, createLog, deferred, h, mountChild, settle, template } from '../../support'

const log = createLog()

/** Call in `setup`. Returns a function that begins a pause, and returns the one that ends it. */
function usePause() {
  const interrupt = useInterruptReactive()
  return () => {
    const gate = deferred()
    const done = interrupt(() => gate.promise)
    return () => (gate.resolve(), done.then(settle))
  }
}

const Card = { setup: () => ({ pause: usePause() }), ...template('<p><slot /></p>') }
const Frame = {
  components: { Card },
  ...template('<div><Card><template #default><slot /></template></Card></div>'),
}

function mountPage(source) {
  const user = ref({ name: 'Ann' })
  const Page = {
    components: { Card, Frame },
    setup: () => ({ user, pause: usePause() }),
    ...template(`<div>${source}</div>`),
  }
  return { user, ...mountChild(Page) }
}

test.each([
  '<Card v-if="user">{{ user.name }}</Card>',
  '<Card v-if="user" #default>{{ user.name }}</Card>',
  '<Frame v-if="user" #default>{{ user.name }}</Frame>',
  '<Card v-if="user" #default><Card #default>{{ user.name }}</Card></Card>',
  '<transition v-if="user" :css="false"><b>{{ user.name }}</b></transition>',
])('slot content is held with the page that wrote it: %s', async (source) => {
  const { vm, el, user } = mountPage(source)
  for (const next of [{ name: 'Bo' }, null]) {
    const shown = el.textContent
    const resume = vm.pause()
    user.value = next
    await settle()
    expect(el.textContent).toBe(shown)
    await resume()
    expect(el.textContent).toBe(next?.name ?? '')
  }
})

test.each(['page', 'card'])(
  "a slot's host can be paused itself, and the %s's pause can end first",
  async (first) => {
    const { vm, el, user } = mountPage('<Card ref="card" #default>{{ user.name }}</Card>')
    const resumes = [vm.pause(), vm.$refs.card.pause()]
    if (first === 'card') resumes.reverse()
    user.value = { name: 'Bo' }
    await settle()
    await resumes[0]()
    expect(el.textContent).toBe('Ann')
    await resumes[1]()
    expect(el.textContent).toBe('Bo')
    user.value = { name: 'Cy' }
    await settle()
    expect(el.textContent).toBe('Cy')
  },
)

test('a child without slots goes on, and on resume the parent renders first', async () => {
  const count = ref(0)
  const rendering = (name, children) => () => (log.add(`${name} ${count.value}`), h('p', null, children?.()))
  const Child = { render: rendering('child') }
  let interrupt
  mountChild({ setup: () => ((interrupt = useInterruptReactive()), rendering('parent', () => [h(Child)])) })
  log.take()
  const gate = deferred()
  const done = interrupt(() => gate.promise)
  count.value++
  await settle()
  expect(log.take()).toEqual(['child 1'])

  // Both become due in one tick.
  gate.promise.then(() => count.value++)
  gate.resolve()
  await done.then(settle)
  expect(log.take()).toEqual(['parent 2', 'child 2'])
})

test('a prop that goes in a pause gets its default', async () => {
  const label = ref('given')
  const Held = {
    props: { label: { default: 'default' } },
    setup: () => ({ pause: usePause() }),
    ...template('<b>{{ label }}</b>'),
  }
  const { vm, el } = mountChild(Held, { props: () => ({ label: label.value }) })
  const resume = vm.pause()
  label.value = undefined
  await settle()
  expect(el.textContent).toBe('given')
  await resume()
  expect(el.textContent).toBe('default')
})

test('while a pause holds, a further call does not search the tree again', async () => {
  const Row = { ...template('<i />') }
  const { vm } = mountChild({
    components: { Row },
    setup: () => ({ pause: usePause() }),
    ...template('<p><Row ref="row" /></p>'),
  })
  // A search reads each component's children on 2.7, and its tree on Vue 3.
  const [row, key] = byMajor({
    vue2: () => [vm.$refs.row, '$children'],
    vue3: () => [vm.$refs.row.$, 'subTree'],
  })()
  const value = row[key]
  let searches = 0
  Object.defineProperty(row, key, { get: () => (searches++, value) })

  const resumes = Array.from({ length: 20 }, () => vm.pause())
  expect(searches).toBe(1)
  await Promise.all(resumes.map((resume) => resume()))
})
