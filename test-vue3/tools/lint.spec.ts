// The import rules can fail.
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

test.each([
  ['src/lifecycle/order/a.ts', "export * from '../../plugin'", /order\/ may not depend on plugin/],
  ['src/plugin/a.ts', "export * from '../lifecycle/order/phases'", /through its index/],
  ['src/lifecycle/order/a.ts', "export * from '../../internals/vue2'", /Only a vue2 adapter/],
  ['src/lifecycle/order/vue3.ts', "export * from '../../internals/vue2'", /other major/],
  ['src/lifecycle/order/a.ts', "export * from '../../index'", /public entry/],
  ['src/lifecycle/order/vue3.ts', "export * from '.'", /closes a circle, through lifecycle\/order\/index/],
  ['src/lifecycle/order/a.ts', "export * from 'vue'", /vue-demi/],
  ['src/lifecycle/order/a.ts', 'export const a = (vm) => vm._isMounted', /private/],
  [
    'src/lifecycle/order/a.ts',
    "import { isVue2 } from '../../internals/major'\nif (isVue2) console.log()",
    /pick an adapter/,
  ],
])('%s may not have: %s', async (filePath, code, message) => {
  const [{ messages }] = await eslint.lintText(code, { filePath })
  expect(messages).toMatchObject([{ message: expect.stringMatching(message) }])
})
