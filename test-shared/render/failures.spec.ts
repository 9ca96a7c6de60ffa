// An error at the border is reported once, and the rest of the app goes on.
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { h, toHost } from 'vue-lockstep/vue'
import { fromVue2, Vue } from 'vue-lockstep/vue2'
import { fail, mountRoot, template } from '../support'
import { settle, warnings } from './support'

const { compileToFunctions } = createRequire(import.meta.url)('vue-template-compiler/build.js')

const FAULTS = {
  'data()': { data: fail('boom'), render: () => h('i') },
  "a prop's default": { props: { list: { default: fail('boom') } }, render: () => h('i') },
  'the render': { render: fail('boom') },
}

describe.each([
  ['alone', []],
  ['with the plugin and Vue3Timing', [LockstepPlugin, Vue3Timing]],
])('%s', (_, use) => {
  describe.each(Object.entries(FAULTS))('when %s of a Vue 3 component throws', (_, Broken) => {
    /** A component of Vue 2 shows the broken one in an update of its own. */
    async function breakAndGoOn(options) {
      const state = Vue.observable({ isOpen: false, count: 0 })
      const Box = fromVue2({
        data: () => ({ state }),
        ...compileToFunctions('<p><slot v-if="state.isOpen" /><b>{{ state.count }}</b></p>'),
      })
      const app = mountRoot(
        { components: { Box, Broken: toHost(Broken) }, ...template('<div><Box><Broken /></Box></div>') },
        { use, ...options },
      )
      for (const change of [{ isOpen: true }, { count: 1 }, { isOpen: false, count: 2 }]) {
        Object.assign(state, change)
        await settle()
        await settle()
        expect(app.el.textContent).toBe(`${state.count}`)
      }
      return app.errors
    }

    test('the handler hears it once', async () => {
      expect(await breakAndGoOn({ catchErrors: true })).toEqual(['boom'])
    })

    test('with no handler, it is logged once', async () => {
      await breakAndGoOn()
      expect(warnings.splice(0).filter((text) => text === 'Error: boom')).toHaveLength(1)
    })
  })
})
