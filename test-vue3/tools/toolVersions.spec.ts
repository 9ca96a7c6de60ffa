// What each entry says to a tool that is too old. A tool that is refused is never loaded, so its manifest is enough.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { resolveConfig } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import webpack from 'webpack'
import { writeFiles } from '../../test-e2e/support/files'
import { lockstep } from '../../src/bundlers/vite'
import { LockstepWebpackPlugin } from '../../src/bundlers/webpack'
import { accepts, ESBUILD, JEST, ROLLUP, VUE_2 } from '../../src/internals/tools'

const require = createRequire(import.meta.url)
const vue3 = { files: ['src/**'] }

function appWith(versions) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'lockstep-tools-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const manifests = Object.entries(versions).map(([name, version]) => [
    `node_modules/${name}/package.json`,
    JSON.stringify({ name, version }),
  ])
  writeFiles(root, { 'src/main.js': 'export default 1', ...Object.fromEntries(manifests) })
  return root
}

const startVite = (root, options) =>
  resolveConfig({ root, configFile: false, plugins: [lockstep(options)] }, 'build')

const runNode = (...args) => execFileSync(process.execPath, args, { stdio: 'pipe' })

test.each([
  [ESBUILD, ['0.14.46', '0.14.100', '0.28.2', '1.0.0'], ['0.14.45', '0.14.5', '0.9.7', undefined]],
  [JEST, ['24.1.0', '24.10.0', '30.0.0-alpha.1', '100.0.0'], ['24.0.0', '3.0.0']],
  [ROLLUP, ['2.29.0', '3.0.0'], ['2.28.2', '2.3.0']],
  [VUE_2, ['2.7.0', '2.7.16'], ['2.6.14', '3.5.0']],
])('the releases of $name are compared as numbers', (tool, accepted, refused) => {
  expect([...accepted, ...refused].filter((version) => accepts(tool, version))).toEqual(accepted)
})

test("Vue 2's own @vue/compiler-sfc is refused", async () => {
  const root = appWith({ '@vue/compiler-sfc': '2.7.16' })
  await expect(startVite(root, { vue3 })).rejects.toThrow(
    `[vue-lockstep] vue3.files in ${root} needs @vue/compiler-sfc 3 or later, and this is 2.7.16. ` +
      'Run: npm install --save-dev @vue/compiler-sfc@3',
  )
})

test('@vitejs/plugin-vue', async () => {
  const root = appWith({ '@vitejs/plugin-vue': '3.2.0' })
  symlinkSync(resolve('node_modules/@vue'), join(root, 'node_modules/@vue'))
  await expect(startVite(root, { vue3 })).rejects.toThrow(
    /needs @vitejs\/plugin-vue 4 or later, and this is 3\.2\.0\. Run: .*npm install --save-dev @vitejs\/plugin-vue/,
  )
})

test.each([
  [{ 'vue-loader': '15.11.1', 'vue-loader17': '17.0.1' }, 'this is 17.0.1'],
  [{ 'vue-loader': '15.11.1' }, 'this is 15.11.1'],
  [{}, 'it is not installed'],
])('vue-loader, with %j', (versions, found) => {
  const config = { context: appWith(versions), plugins: [new LockstepWebpackPlugin({ vue3 })] }
  expect(() => webpack(config)).toThrow(
    `needs vue-loader 17.1 or later, and ${found}. Run: npm install --save-dev vue-loader17@npm:vue-loader@17`,
  )
})

test('the package vue2', async () => {
  const root = appWith({ vue: '3.5.0', vue2: '2.6.14', kit: '1.0.0' })
  await expect(startVite(root, { vue2: { packages: ['kit'] } })).rejects.toThrow(
    `vue2.packages in ${root} needs vue2 2.7.x, and this is 2.6.14. Run: npm install vue2@npm:vue@2.7`,
  )
})

/** Builds with a copy of the real Rollup that has another version. */
async function buildWithRollup(version, options) {
  const root = appWith({ rollup: version })
  const dist = join(root, 'node_modules/rollup/dist')
  cpSync('node_modules/rollup/dist', dist, { recursive: true })
  symlinkSync(resolve('node_modules/@rollup'), join(root, 'node_modules/@rollup'))
  const file = join(dist, 'shared/rollup.js')
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll(require('rollup').VERSION, version))
  const { rollup } = require(join(dist, 'rollup.js'))
  await rollup({ input: join(root, 'src/main.js'), plugins: [lockstep(options)] })
}

test.each([
  ['an app', { packages: [] }, '2.29', '2.28.2'],
  ['a library', {}, '1.5', '1.4.0'],
])('Rollup, for %s', async (_, options, lowest, older) => {
  await buildWithRollup(`${lowest}.0`, options)
  await expect(buildWithRollup(older, options)).rejects.toThrow(
    `lockstep() needs Rollup ${lowest} or later, and this is ${older}. Run: npm install --save-dev rollup@4`,
  )
})

test('the Jest that is running', () => {
  function makeResolverUnder(jest) {
    const root = appWith({ jest })
    const script = `require(${JSON.stringify(resolve('dist/jest.cjs'))}).createResolver({ packages: [] })`
    writeFiles(root, { 'node_modules/jest/bin/jest.js': script })
    runNode(join(root, 'node_modules/jest/bin/jest.js'))
  }
  makeResolverUnder('24.1.0')
  expect(() => makeResolverUnder('23.6.0')).toThrow(
    'createResolver() needs Jest 24.1 or later, and this is 23.6.0. Run: npm install --save-dev jest@29',
  )
})

test('Test Utils 2 on Vue 2.7', () => {
  const script = `
    const { installDom, loadVue, require } = await import('./scripts/lib/environment.mjs')
    installDom()
    const [first, second] = ['vue2-test-utils', '@vue/test-utils'].map((name) => require.resolve(name))
    loadVue('vue2')
    require(second)
    require.cache[first] = require.cache[second]
    require('vue-lockstep/testing').mount({})`
  expect(() => runNode('--input-type=module', '--eval', script)).toThrow(
    'mount() needs @vue/test-utils 1.x, and this is 2.x. Run: npm install --save-dev @vue/test-utils@1',
  )
})
