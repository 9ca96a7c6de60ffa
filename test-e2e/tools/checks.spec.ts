// ESLint, Jest and vue-tsc on an app with moved files, as docs/tools.md sets them up.
import { mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runBin, tryToRun } from '../support/commands'
import { read, writeFiles } from '../support/files'
import { follow } from '../support/manual'
import { createApp } from '../support/apps'
import { bare, VUE2, vueTsc } from '../support/setUps'

const JEST = {
  dependencies: {
    ...{ vue: VUE2, 'vue-template-compiler': VUE2, '@vue/test-utils': '1', vuex: '3.6.2' },
    ...{ jest: '29', 'jest-environment-jsdom': '29', '@vue/vue2-jest': '29', '@babel/preset-env': '7' },
  },
}

test('Jest compiles each file for its own Vue, also when it is started from the top of a monorepo', async () => {
  const app = await createApp(JEST, {
    'babel.config.js':
      "module.exports = { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }",
    'src/Old.vue':
      "<script>export default { props: ['value'], filters: { up: (text) => text.toUpperCase() } }</script><template><i>{{ value | up }}</i></template>",
    'src/orders/useName.js': `import { toValue } from 'vue'\nimport { createStore } from 'vuex'
      export const useName = () => toValue(() => createStore({ state: { name: 'pears' } }).state.name)`,
    'src/orders/Row.vue':
      '<script setup>import Old from \'../Old.vue\'\nconst name = defineModel()</script><template><Old v-model="name" /><b /></template>',
    'src/orders/List.vue': `<script setup>import Row from './Row.vue'\nimport { useName } from './useName'\nconst name = useName()</script>
      <template><p><Row :model-value="name" /></p></template>`,
    'list.spec.js': `import { mount, shallowMount } from '@vue/test-utils'
      import List from './src/orders/List.vue'
      import Row from './src/orders/Row.vue'
      test('mount', () => expect(mount(List).text()).toBe('PEARS'))
      test('shallowMount', () => expect(shallowMount(List).findComponent(Row).props('modelValue')).toBe('pears'))`,
  })
  await follow(app, 'docs/tools.md', '## Jest', '## vue-tsc')
  mkdirSync(join(app, 'one'))
  for (const name of ['src', 'list.spec.js', 'jest.config.js', 'babel.config.js'])
    renameSync(join(app, name), join(app, 'one', name))
  expect(JSON.parse(await runBin(app, 'jest', ['--json', '--projects', 'one'])).numPassedTests).toBe(2)
})

test('vue-tsc checks each file against its own Vue', async () => {
  const script = (code, template = '<p />') =>
    `<script setup lang="ts">${code}\n</script><template>${template}</template>`
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: 'ES2020',
    module: 'ESNext',
    moduleResolution: 'bundler',
  }
  const app = await createApp(vueTsc(VUE2), {
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'src/Old.vue': script(
      "import { set } from 'vue'\nimport New from './orders/New.vue'\nset({}, 'a', 1)",
      '<New />',
    ),
    'src/orders/New.vue': script(
      "import { toValue } from 'vue'\nimport { version } from '../old'\ntoValue(version)\ndefineModel<string>()",
    ),
    'src/old.ts': "import Vue from 'vue'\nexport const { version } = Vue",
  })
  await follow(app, 'docs/tools.md', '## vue-tsc')
  const check = async () => {
    const { code, stdout } = await tryToRun(process.execPath, ['check-types.mjs'], { cwd: app })
    return [code, stdout.match(/^src[^(]+/gm)]
  }
  expect(await check()).toEqual([0, null])
  writeFiles(app, {
    'src/Wrong.vue': script("import { useTemplateRef } from 'vue'"),
    'src/orders/wrong.ts': "export { set } from 'vue'",
  })
  expect(await check()).toEqual([1, ['src/Wrong.vue', 'src/orders/wrong.ts']])
})

test('ESLint rewrites a folder, keeps .native, and lists what is left', async () => {
  const app = await createApp(bare(VUE2), {
    'src/orders/Page.vue': `<template><kit-table :page.sync="page" @keyup.13.native="go"><b slot="head" slot-scope="row">{{ row | up }}</b></kit-table></template>
      <script>export default { beforeDestroy() {} }</script>`,
  })
  await expect(follow(app, 'docs/tools.md', '## Rewriting', '## In the build')).rejects.toThrow(
    /no-deprecated-filter\s+✖ 1 problem/,
  )
  expect(read(join(app, 'src/orders/Page.vue'))).toMatch(
    /v-model:page=.*@keyup\.enter\.native=.*v-slot:head="row".*beforeUnmount/s,
  )
})
