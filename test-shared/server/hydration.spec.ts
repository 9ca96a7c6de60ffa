import {
  defineComponent,
  LockstepPlugin,
  onServerPrefetch,
  useLifecycleState,
  whileMounted,
  withLockstep,
} from 'vue-lockstep'
import { expect, test } from 'vitest'
import { createLog, h, isVue2, settle } from '../support'
import { createUniversalApp, renderToString } from '../support/server'

// Either major warns of a mismatch, and any warning fails the test.
test.each(['vue3', 'vue2'])("the client takes over the server's elements in order %s", async (order) => {
  const log = createLog()
  const Status = defineComponent({
    setup() {
      const { isMounted } = useLifecycleState()
      onServerPrefetch(() => log.add('prefetch'))
      whileMounted(() => (log.add('start'), log.hook('end')))
      return () => h('b', null, isMounted.value ? 'client' : 'server')
    },
    mounted: log.hook('mounted'),
  })
  const root = () => ({ render: () => h('p', null, [h(withLockstep(Status, { order }))]) })
  const use = [[LockstepPlugin, { order }]]

  const container = document.createElement('div')
  container.innerHTML = await renderToString(root(), use)
  const sent = container.querySelector('b')
  expect([sent.textContent, log.take()]).toEqual(['server', ['prefetch']])

  const app = createUniversalApp(root(), use)
  if (isVue2) app.$mount(container.firstChild)
  else app.mount(container)
  await settle()
  expect(container.querySelector('b')).toBe(sent)
  expect(sent.textContent).toBe('client')
  expect(log.take()).toEqual(order === 'vue3' ? ['start', 'mounted'] : ['mounted', 'start'])

  app[isVue2 ? '$destroy' : 'unmount']()
  expect(log.take()).toEqual(['end'])
})
