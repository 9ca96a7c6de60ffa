import { onActivated, onDeactivated, onMounted, whileActive, whileMounted } from 'vue-lockstep'
import { expect, test } from 'vitest'
import { getCurrentInstance, h, Suspense } from 'vue'
import { createLog, deferred, empty, mountRoot, mountTab, settle, warnings } from '../test-shared/support'

const log = createLog()

test.each([
  ['directly', (vnode) => vnode],
  ['inside one that has resolved', (vnode) => h(Suspense, () => vnode)],
])('a target under a pending <Suspense>, %s, counts as mounted once that resolves', async (_, place) => {
  const loading = deferred()
  let target
  const Early = { setup: () => ((target = getCurrentInstance().proxy), empty) }
  const Slow = { setup: () => loading.promise.then(() => empty) }
  mountRoot({ render: () => h(Suspense, () => h('div', [place(h(Early)), h(Slow)])) })
  await settle()
  for (const register of [whileMounted, whileActive, onMounted])
    register(() => log.add(target.$el.isConnected), target)
  await settle()
  expect(log.take()).toEqual([])
  loading.resolve()
  await settle()
  expect(log.take()).toEqual([true, true, true])
  expect(warnings).toEqual([])
})

test.each([onActivated, onDeactivated])(
  'stopping %o leaves nothing in a kept-alive ancestor',
  async (register) => {
    let child
    const Child = { setup: () => ((child = getCurrentInstance()), empty) }
    mountTab({ render: () => h('p', [h(Child)]) })
    for (let round = 0; round < 3; round++) register(() => {}, child)()
    await settle()
    expect(
      [child.a, child.da, child.um, child.parent.a, child.parent.da].flatMap((list) => list ?? []),
    ).toEqual([])
  },
)
