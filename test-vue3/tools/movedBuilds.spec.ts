// Small 2.7 apps with moved files, built by Vite and run in jsdom. They lie under a folder named `dist`.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import vue2 from '@vitejs/plugin-vue2'
import { JSDOM, VirtualConsole } from 'jsdom'
import { build } from 'vite'
import { afterAll, expect, test } from 'vitest'
import { lockstep } from '../../src/bundlers/vite'
import { writeFiles } from '../../test-e2e/support/files'
import { expectWarning } from '../../test-shared/support/warnings'

const top = realpathSync(mkdtempSync(join(tmpdir(), 'lockstep-')))
afterAll(() => rmSync(top, { recursive: true }))

const LINKS = { vue: 'node_modules/vue2', 'vue-lockstep': '.' }
for (const name of ['vue', 'vue-lockstep', 'typescript', '@vitejs/plugin-vue', '@vue/compiler-sfc']) {
  const link = join(top, 'node_modules', name)
  mkdirSync(dirname(link), { recursive: true })
  symlinkSync(resolve(LINKS[name] ?? `node_modules/${name}`), link)
}

const VUE2_FOLDER = resolve('node_modules/vue2')
const compiler = createRequire(import.meta.url)('vue2/compiler-sfc')
let count = 0

/** Resolves to the text of the page, whose root is `new/Page.vue`. */
async function textOf(files, vue = `${VUE2_FOLDER}/dist/vue.runtime.esm.js`) {
  const root = join(top, `dist/app${++count}`)
  writeFiles(root, {
    'main.js':
      "import Vue from 'vue'\nimport Page from './new/Page.vue'\nnew Vue({ render: (h) => h(Page) }).$mount('p')",
    ...files,
  })
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [vue2({ compiler }), lockstep({ vue3: { files: ['new'] } })],
    // The checkout's vue-demi is set up for Vue 3.
    resolve: { alias: { vue, 'vue-demi': resolve('node_modules/vue-demi/lib/v2.7/index.mjs') } },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: join(root, 'main.js'), output: { format: 'iife' } },
    },
  })
  const { window } = new JSDOM('<p></p>', {
    runScripts: 'outside-only',
    virtualConsole: new VirtualConsole(),
  })
  window.eval(output[0].code)
  return window.document.body.textContent
}

test('the props may have an imported type', async () => {
  const text = await textOf({
    'new/props.ts': 'export interface Props { name?: string }',
    'new/Page.vue': `<script setup lang="ts">import type { Props } from './props'
      withDefaults(defineProps<Props>(), { name: 'Ann' })</script><template><b>{{ name }}</b></template>`,
  })
  expect(text).toBe('Ann')
})

test.each(['/dist/vue.esm', '/dist/vue.esm.js', ''])("vue may be an alias of 'vue%s'", async (path) => {
  const page = '<template><b>one</b><b>two</b></template>'
  expect(await textOf({ 'new/Page.vue': page }, VUE2_FOLDER + path)).toBe('onetwo')
})

test('a file of either kind may be imported with a query', async () => {
  const text = await textOf({
    'Old.vue': `<script>import Kid from './new/Kid.vue?chunk=a'\nexport default { components: { Kid }, filters: { up: (text) => text.toUpperCase() } }</script>
      <template><b>{{ 'old' | up }}<Kid /></b></template>`,
    'new/Kid.vue': '<template><i>a</i><i>b</i></template>',
    'new/Page.vue': "<script setup>import Old from '../Old.vue?chunk=a'</script><template><Old /></template>",
  })
  expect(text).toBe('OLDab')
})

test("Vue 2's syntax in a moved file gets a warning with its line", async () => {
  await textOf({
    'new/Page.vue': '<script setup>\nconst n = 1\n</script>\n<template>\n<b :title.sync="n" />\n</template>',
  })
  expectWarning(/new\/Page\.vue:5: \.sync does nothing/)
})
