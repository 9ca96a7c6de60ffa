// A package that imports `@vue/reactivity`, bundled with the built package and a real Vue of each major.
import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { build, createServer } from 'vite'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import webpack from 'webpack'
import { writeFiles } from '../../test-e2e/support/files'
import { createResolver } from '../../src/bundlers/jest'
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
  ['2.7', { vue: 'vue2' }, 'vue-lockstep/dist/vue/reactivity.cjs'],
  ['Vue 3', { vue: 'vue', '@vue': '@vue' }, '@vue/reactivity/'],
])('on %s', (_, links, required) => {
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

  test("so does Vite's dev server", async () => {
    const server = await createServer({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [lockstep({ packages: ['kit'] })],
      optimizeDeps: { include: ['kit', 'vue'] },
      server: { middlewareMode: true, ws: false },
    })
    onTestFinished(() => server.close())
    const optimizer = server.environments.client.depsOptimizer
    await optimizer.init()
    await optimizer.scanProcessing
    const { file, processing } = optimizer.metadata.optimized.kit ?? optimizer.metadata.discovered.kit
    await processing
    // The bundled dependencies are ES modules, which Node runs as a browser would.
    const script = `import { run } from '${pathToFileURL(file)}'; console.log(JSON.stringify(run()))`
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script])
    expect(JSON.parse(stdout)).toEqual([0, 1])
  })

  test("Jest's resolver finds it", () => {
    const file = createResolver({ packages: ['kit'] })('@vue/reactivity', {
      rootDir: root,
      basedir: join(root, 'node_modules/kit'),
      defaultResolver: (id, { basedir }) => createRequire(join(basedir, 'index.js')).resolve(id),
    })
    expect(file).toContain(required)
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
