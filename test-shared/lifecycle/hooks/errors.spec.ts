import { defineComponent, onErrorCaptured, onMounted, onUnmounted } from 'vue-lockstep'
import { expect, test } from 'vitest'
import * as vue from 'vue'
import { empty, fail, h, mountChild, settle, template } from '../../support'

const boom = fail('boom')
const rejects = async () => boom()
const count = vue.ref(0)
const render = () => h('i', null, `${count.value}`)

// The texts are those of Vue 3's development build.
test.each([
  ['setup function', { setup: boom }],
  ['render function', { render: boom }],
  ['beforeCreate hook', { beforeCreate: boom }],
  ['created hook', { created: boom }],
  ['beforeMount hook', { beforeMount: boom }],
  ['mounted hook', { mounted: boom }],
  ['mounted hook', { mounted: rejects }],
  ['mounted hook', { setup: () => void onMounted(rejects) }],
  ['beforeUpdate hook', { beforeUpdate: boom }],
  ['updated', { updated: boom }],
  ['beforeUnmount hook', { beforeDestroy: boom }],
  ['beforeUnmount hook', { beforeUnmount: rejects }],
  ['unmounted hook', { setup: () => void onUnmounted(boom) }],
  ['watcher callback', { setup: () => void vue.watch(count, boom) }],
  ['watcher callback', { setup: () => void vue.watchEffect(boom) }],
  ['watcher callback', { computed: { count: () => count.value }, watch: { count: boom } }],
  ['watcher getter', { setup: () => void vue.watch(boom, () => {}) }],
  ['watcher cleanup function', { setup: () => void vue.watchEffect((onCleanup) => onCleanup(boom)) }],
  [
    'directive hook',
    { directives: { x: { mounted: boom, inserted: boom } }, ...template('<i v-x />'), own: true },
  ],
  [
    'native event handler',
    {
      render: () => h('i', { onClick: boom }),
      mounted() {
        this.$el.click()
      },
    },
  ],
])('info is %j (case %#)', async (info, options) => {
  const seen = []
  const setup = () => {
    onErrorCaptured((error, instance, info) => {
      seen.push([error.message, instance.$options.name, info])
      return false
    })
  }
  const Child = defineComponent({ name: 'Child', ...(options.own ? {} : { render }), ...options })
  const { remove, errors } = mountChild(Child, { parent: { setup }, catchErrors: true })
  count.value++
  await settle()
  await remove()
  expect(seen[0]).toEqual(['boom', 'Child', info])
  expect(errors).toEqual([])
})

test('an error goes on to the app unless a hook returns false', () => {
  const { errors } = mountChild(
    { mounted: boom, render: empty },
    { parent: { setup: () => void onErrorCaptured(() => {}) }, catchErrors: true },
  )
  expect(errors).toEqual(['boom'])
})
