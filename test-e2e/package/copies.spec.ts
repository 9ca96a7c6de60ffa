// Two libraries may each have their own copy of the package.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { VUE2, VUE3 } from '../support/setUps'
import { fixture, inNode } from './loaders'

test.each([VUE2, VUE3])(
  'on Vue %s, the components and composables of two copies work together',
  async (vue) => {
    const app = await createApp({ dependencies: { vue, 'vue-demi': '0.14.10' } })
    cpSync(join(app, 'node_modules/vue-lockstep'), join(app, 'node_modules/second'), { recursive: true })
    expect(await inNode(app, 'nested-copies.cjs', fixture('nested-copies.cjs'))).toBe('32 orders')
  },
)
