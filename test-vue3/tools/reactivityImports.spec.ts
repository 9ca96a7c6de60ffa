// A package that imports `@vue/reactivity`, bundled with the built package and a real Vue of each major.
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'vite'
import { afterAll, describe, expect, test } from 'vitest'
import webpack from 'webpack'
import { writeFiles } from '../../test-e2e/support/files'
import { lockstep } from '../../src/bundlers/vite'
import { LockstepWebpackPlugin } from '../../src/bundlers/webpack'

const SOURCE = `
  import { pauseTracking, resetTracking, watch } from '@vue/reactivity'
  import { ref } from 'vue'
  export function run() {
    const [heard, ignored, seen] = [ref(0), ref(0), []]
    watch(() => {
      pauseTracking()
      ignored.value
      resetTracking()
      seen.push(heard.value)
    })
    ignored.value++
    heard.value++
    return seen
  }`

const BUNDLERS = {
  async Vite(root, entry, options) {
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [lockstep(options)],
      build: { write: false, rolldownOptions: { input: join(root, entry), output: { format: 'iife' } } },
    })
    return output[0].code
  },
  async webpack(root, entry, options) {
    const plugins = [new LockstepWebpackPlugin(options)]
    const config = { mode: 'development', context: root, entry, output: { path: root }, plugins }
    const { compilation } = await promisify(webpack)(config)
    expect([...compilation.errors, ...compilation.warnings]).toEqual([])
    return readFileSync(join(root, 'main.js'), 'utf8')
  },
}

describe.each([
  ['2.7', { vue: 'vue2' }],
  ['Vue 3', { vue: 'vue', '@vue': '@vue' }],
])('on %s', (_, links) => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'lockstep-')))
  afterAll(() => rmSync(root, { recursive: true }))
  writeFiles(root, {
    'package.json': '{}',
    'node_modules/kit/package.json': '{ "name": "kit", "main": "index.js" }',
    'node_modules/kit/index.js': SOURCE,
    'app.js': "import { run } from 'kit'\nreport(run())",
    'library.js': SOURCE,
    'libraryApp.js': "import { run } from './built.mjs'\nreport(run())",
  })
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(root, 'node_modules/vue-lockstep', path), { recursive: true })
  for (const [name, installed] of Object.entries(links))
    symlinkSync(resolve('node_modules', installed), join(root, 'node_modules', name))

  function resultOf(code) {
    let result
    new Function('report', code)((reported) => (result = reported))
    return result
  }

  test.each(Object.keys(BUNDLERS))("%s gives a named package that API, over Vue's state", async (name) => {
    expect(resultOf(await BUNDLERS[name](root, './app.js', { packages: ['kit'] }))).toEqual([0, 1])
  })

  test.each(Object.keys(BUNDLERS))("so does a library's build, in an app that %s builds", async (name) => {
    const [{ output }] = await build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [lockstep()],
      build: { write: false, lib: { entry: 'library.js', formats: ['es'] } },
    })
    writeFiles(root, { 'built.mjs': output[0].code })
    expect(resultOf(await BUNDLERS[name](root, './libraryApp.js', { packages: ['kit'] }))).toEqual([0, 1])
  })
})
