// @vitest-environment node
import * as compiler from '@vue/compiler-sfc'
import { expect, test } from 'vitest'
import lockstep from '../../src/bundlers/nuxt'
import { findLostOptions } from '../../src/bundlers/nuxt/lostOptions'

const problemsIn = (source, file = 'Page.vue') => findLostOptions(compiler, file, source)
const script = (code, attributes = '') => `<script ${attributes}>${code}</script>`

test.each([
  [script('export default { filters: {} }'), /no option filters/],
  [script("export default defineComponent({ 'beforeDestroy'() {} })"), /Name it beforeUnmount/],
  [
    script('const page = { apollo: { user: { query() {} } } } as object; export default page', 'lang="ts"'),
    /apollo/,
  ],
  [script('defineOptions({ mayEnter: (user) => user.isAdmin })', 'setup'), /mayEnter/],
  [script("definePageMeta({ middleware: 'auth' })", 'setup'), /defineOptions/],
  [script('@Options({}) export default class Page {}', 'lang="ts"'), /cannot read the options/],
  [script("export default defineAsyncComponent(() => import('./Other.vue'))"), /cannot read the options/],
])('a moved page is refused: %s', (source, problem) => {
  expect(problemsIn(source)).toEqual([expect.stringMatching(problem)])
})

test.each([
  ['<template><p /></template>'],
  [
    script(
      'export default { middleware() {}, head() {}, async fetch() {}, fetchKey() {}, auth: { roles: [] }, ...more }',
    ),
  ],
  [script('// filters: {}\nexport default { methods: { filters() {} }, beforeRouteLeave() {} }')],
  [script('export default {')],
  ['export default { render: () => <p /> }', 'Page.jsx'],
])('a moved page is accepted: %s', (...args) => {
  expect(problemsIn(...args)).toEqual([])
})

test.each([
  [{}, {}, /must be an object with vue2 or vue3/],
  ['pages', {}, /The options of vue-lockstep\/nuxt must be an object/],
  [{ vue3: { files: 'pages/**' } }, {}, /vue3.files must be a list/],
  [{ vue2: { packages: [] } }, { builder: '@nuxt/webpack-builder' }, /builder must be 'vite'/],
])('the module refuses %j with %j', (given, options, message) => {
  expect(() => lockstep(given, { apps: {}, options })).toThrow(message)
})
