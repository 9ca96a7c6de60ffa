// Every entry that an app loads, in one page. On a Vue 3 other than the checkout's, this is the spec of
// `vue-lockstep/vue` and of the timing, whose own specs describe one release of Vue 3.
import { expect, test } from 'vitest'
import { LockstepPlugin, onMounted } from 'vue-lockstep'
import { jsx } from 'vue-lockstep/jsx-runtime'
import { mount } from 'vue-lockstep/testing'
import { Vue3Timing } from 'vue-lockstep/timing'
import { fromHost, h, reactive, toHost } from 'vue-lockstep/vue'
import { fromVue2 } from 'vue-lockstep/vue2'
import { createLog, settle, template } from './support'

test('the entries work together', async () => {
  const log = createLog()
  const state = reactive({ n: 1 })
  const Own = { ...template('<i><slot /></i>'), beforeDestroy: log.hook('own') }
  const New = {
    setup() {
      onMounted(log.hook('new'))
      return () => h('p', [jsx('b', { children: `${state.n}` }), h(fromHost(Own), () => `${state.n}`)])
    },
  }
  const Old = { mounted: log.hook('old'), render: (createElement) => createElement('u', state.n) }
  const page = mount(
    { ...template('<div><New /><Old /></div>'), components: { New: toHost(New), Old: fromVue2(Old) } },
    { global: { plugins: [LockstepPlugin, Vue3Timing] } },
  )
  expect(log.take()).toEqual(['new', 'old'])

  state.n++
  await settle()
  expect(page.element.innerHTML.replace(/<!--.*?-->/g, '')).toBe('<p><b>2</b><i>2</i></p><u>2</u>')
  page.unmount()
  expect(log.take()).toEqual(['own'])
})
