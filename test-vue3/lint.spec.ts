// @vitest-environment node
// The import rules can fail. They do not depend on Vue, so one suite is enough.
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

test.each([
  ['src/order/a.ts', "export * from '../plugin'", /order\/ may not depend on plugin/],
  ['src/plugin/a.ts', "export * from '../order/phases'", /through its index/],
  ['src/order/a.ts', "export * from '../internals/vue2'", /Only a vue2 adapter/],
  ['src/order/vue3.ts', "export * from '../internals/vue2'", /other major/],
  ['src/order/a.ts', "export * from '../index'", /public entry/],
  ['src/order/vue2.ts', "export * from '.'", /closes a circle, through order\/index/],
  ['src/order/a.ts', "export * from 'vue'", /vue-demi/],
  ['src/order/a.ts', 'export const a = (vm) => vm._isMounted', /private/],
  [
    'src/order/a.ts',
    "import { isVue2 } from '../internals/major'\nif (isVue2) console.log()",
    /pick an adapter/,
  ],
])('%s may not have: %s', async (filePath, code, message) => {
  const [{ messages }] = await eslint.lintText(code, { filePath })
  expect(messages).toMatchObject([{ message: expect.stringMatching(message) }])
})
