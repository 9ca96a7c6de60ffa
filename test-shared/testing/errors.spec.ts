// An error that nothing handles fails the spec. Vue 3 does not recover from the last one, so these have their own file.
import { expect, test } from 'vitest'
import { mount } from 'vue-lockstep/testing'
import { expectWarning, fail, isDev, isVue2, template } from '../support'

// The Test Utils that the matrix has for older Vues, 2.4.1, throws the last.
test.runIf(isDev && !process.env.MATRIX_VUE3_FROM)(
  'of two errors while mounting, the first is thrown',
  () => {
    expect(() => mount({ setup: fail('first'), render: fail('second') })).toThrow('first')
    expectWarning(/first|second|Unhandled error/, isVue2 ? 4 : 0)
  },
)

test.runIf(isDev)('an error that nothing handles is thrown by the method that led to it', async () => {
  const Failing = { beforeUnmount: fail('boom'), beforeDestroy: fail('boom'), ...template('<p />') }
  const wrapper = mount(
    { props: ['on'], components: { Failing }, ...template('<div><Failing v-if="on" /></div>') },
    { props: { on: true } },
  )
  await expect(wrapper.setProps({ on: false })).rejects.toThrow('boom')
  expectWarning(/Unhandled error/, isVue2 ? 0 : 2)
})

test.runIf(isDev)('an error in unmounted is thrown by unmount()', () => {
  const wrapper = mount({ unmounted: fail('boom'), destroyed: fail('boom'), ...template('<p />') })
  expect(() => wrapper.unmount()).toThrow('boom')
  expectWarning(/Unhandled error/, isVue2 ? 0 : 1)
})
