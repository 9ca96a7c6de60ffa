// Effects and hooks that reach beyond their own component.
import { onMounted, whileActive, whileMounted } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import { getCurrentInstance, ref, watch } from 'vue'
import { createLog, empty, h, mountChild, mountRoot, settle } from '../../support'

const log = createLog()

describe.each(Object.entries({ whileMounted, whileActive }))('%s', (_, during) => {
  test.each([
    ['a setup', (render) => ({ setup: () => render })],
    ['no setup', (render) => ({ render })],
  ])(
    'owns a watcher that it makes after mounting a component with %s, and not that component',
    async (_, define) => {
      const count = ref(0)
      let stop, toast
      const effect = () => {
        toast = mountRoot(define(() => h('b', null, `${count.value}`)))
        watch(count, log.add, { flush: 'sync' })
      }
      mountChild({ setup: () => ((stop = during(effect)), empty) })
      count.value++
      stop()
      count.value++
      await settle()
      expect([log.take(), toast.el.textContent]).toEqual([[1], '2'])
    },
  )
})

describe("onMounted for a plain parent, from a child's", () => {
  const register = () => void onMounted(log.hook('for parent'), getCurrentInstance().proxy.$parent)
  const child = (name, more) => h({ mounted: log.hook(name), render: empty, ...more })

  test.each(['setup', 'created', 'beforeMount'])(
    "%s, runs after the children's and before the grandparent's",
    (phase) => {
      const Parent = {
        render: () => h('p', null, [child('first'), child('second', { [phase]: register }), child('third')]),
      }
      mountChild(Parent, { parent: { mounted: log.hook('grandparent') } })
      expect(log.take()).toEqual(['first', 'second', 'third', 'for parent', 'grandparent'])
    },
  )

  test('mounted, runs after the children have mounted', async () => {
    mountChild({ render: () => h('p', null, [child('first', { mounted: register }), child('second')]) })
    await settle()
    expect(log.take()).toEqual(['second', 'for parent'])
  })
})
