// The plugins. test-e2e/toolchains/ runs the apps that they build.
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import { build } from 'vite'
import { afterAll, describe, expect, test } from 'vitest'
import webpack from 'webpack'
import { writeFiles } from '../../test-e2e/support/files'
import { Guests } from '../../src/bundlers/guests'
import { lockstep } from '../../src/bundlers/vite'
import { LockstepWebpackPlugin } from '../../src/bundlers/webpack'
import { expectRejected, expectWarning } from '../../test-shared/support/warnings'

const root = realpathSync(mkdtempSync(join(tmpdir(), 'lockstep-')))
afterAll(() => rmSync(root, { recursive: true }))

/** A package that says which Vue it got, and so do those that it imports. */
const userOfVue = (name, manifest = {}, path = `node_modules/${name}`) => {
  const others = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
    (other) => other !== 'vue',
  )
  return {
    [`${path}/package.json`]: JSON.stringify({ name, main: 'index.js', ...manifest }),
    [`${path}/index.js`]: `import { which } from 'vue'\n${others.map((other) => `import '${other}'\n`).join('')}seen['${name}'] = which`,
  }
}
writeFiles(root, {
  'node_modules/vue/index.js': "export const which = 'own'",
  'node_modules/vue-lockstep/vue.js': "export const which = 'layer'",
  ...userOfVue('named', {
    dependencies: { nested: '*' },
    peerDependencies: { 'for-both': '*', 'for-3': '*' },
  }),
  ...userOfVue('nested', { dependencies: { '@scope/deep': '*' } }, 'node_modules/named/node_modules/nested'),
  ...userOfVue('@scope/deep'),
  ...userOfVue('for-both', { peerDependencies: { vue: '^2.7 || ^3.2' } }),
  ...userOfVue('for-3', { peerDependencies: { vue: '>=3.2.0' } }),
  ...userOfVue('named-too'),
  ...userOfVue('app', { dependencies: { named: '*', 'named-too': '*' } }, '.'),
})

const BUNDLERS = {
  async Vite(packages, external, options = { packages }, app = root) {
    const { output } = await build({
      root: app,
      configFile: false,
      logLevel: 'silent',
      plugins: [lockstep(options)],
      build: { write: false, rolldownOptions: { input: join(app, 'index.js'), external } },
    })
    return output[0].code
  },
  async webpack(packages, externals, options = { packages }, app = root) {
    const plugins = [new LockstepWebpackPlugin(options)]
    const stats = await promisify(webpack)({
      mode: 'none',
      context: app,
      entry: './index.js',
      output: { path: app },
      plugins,
      externals,
    })
    return stats.compilation.inputFileSystem.readFileSync(join(app, 'main.js'), 'utf8')
  },
}

test.each(Object.keys(BUNDLERS))(
  '%s: the named packages and what they depend on get the layer, and no other',
  async (name) => {
    const seen = {}
    new Function('seen', await BUNDLERS[name](['named']))(seen)
    expect(seen).toEqual({
      named: 'layer',
      nested: 'layer',
      '@scope/deep': 'layer',
      'for-3': 'layer',
      'for-both': 'own',
      'named-too': 'own',
      app: 'own',
    })
  },
)

test.each(Object.keys(BUNDLERS))('%s: a name that is not installed, or is Vue, is an error', async (name) => {
  await expect(BUNDLERS[name](['nmaed'])).rejects.toThrow(
    `packages names "nmaed", which is not installed in ${root}`,
  )
  await expect(BUNDLERS[name](['vue'])).rejects.toThrow("which must keep the app's own Vue")
})

test('webpack: a named package that is external is an error', async () => {
  await expect(BUNDLERS.webpack(['named'], ['named'])).rejects.toThrow(`"named" is among webpack's externals`)
})

test.each(Object.keys(BUNDLERS))(
  "%s: so is a named package's own dependency, if it uses Vue",
  async (name) => {
    await expect(BUNDLERS[name](['named'], ['for-3'])).rejects.toThrow(/"for-3" is among .* must be bundled/)
  },
)

test('an app inside the folder of a linked library keeps its own Vue', () => {
  writeFiles(root, { ...userOfVue('linked', {}, 'linked'), 'linked/playground/node_modules/.keep': '' })
  symlinkSync(join(root, 'linked'), join(root, 'linked/playground/node_modules/linked'))
  const guests = new Guests({ packages: ['linked'] }, join(root, 'linked/playground'))
  const files = ['linked/index.js', 'linked/playground/main.js']
  expect(files.map((file) => guests.redirect('vue', join(root, file)))).toEqual([
    'vue-lockstep/vue',
    undefined,
  ])
})

describe('in a library', () => {
  const buildLibrary = (options, external) =>
    build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [lockstep(options)],
      build: {
        write: false,
        lib: { entry: 'node_modules/named/index.js', name: 'Named', formats: ['umd'] },
        rolldownOptions: { external, output: { globals: { vue: 'Vue' } } },
      },
    })

  test('a dependency for Vue 3 is external only if that is allowed', async () => {
    await expect(buildLibrary({}, ['for-3'])).rejects.toThrow("allowExternal: ['for-3']")
    await buildLibrary({ allowExternal: ['for-3'] }, ['for-3', 'for-both'])
  })

  test.each([[[]], [['vue']]])(
    "a UMD build reads the entry's global, with the externals %j",
    async (external) => {
      const [{ output }] = await buildLibrary({}, external)
      const page = { seen: {}, Vue: { which: 'own' }, VueLockstepVue: { which: 'layer' } }
      runInNewContext(output[0].code, page)
      expect(page.seen.named).toBe('layer')

      const onVue3 = { seen: {}, Vue: { which: 'own', version: '3.5.0' } }
      runInNewContext(output[0].code, onVue3)
      expect(onVue3.seen.named).toBe('own')
      for (const name of ['toHost', 'fromHost', 'withPortableTypes'])
        expect(onVue3.VueLockstepVue[name](page)).toBe(page)
    },
  )
})

test.each(Object.keys(BUNDLERS))(
  '%s: vue3.packages is packages, and the two lists are joined',
  async (name) => {
    const bundle = (options) => BUNDLERS[name](undefined, undefined, options)
    const expected = await bundle({ packages: ['named', 'named-too'] })
    expect(await bundle({ vue3: { packages: ['named', 'named-too'] } })).toBe(expected)
    expect(await bundle({ packages: ['named'], vue3: { packages: ['named-too'] } })).toBe(expected)
    expect(await bundle({ vue3: { packages: ['named'] } })).not.toBe(expected)
    await expect(bundle({ vue3: { packages: ['absent'] } })).rejects.toThrow(/vue3\.packages/)
  },
)

test.each(Object.keys(BUNDLERS))(
  "%s: a library gets the app's copy of this package, unless its own is later",
  async (name) => {
    const copy = (folder, version) => ({
      [`${folder}node_modules/vue-lockstep/package.json`]: JSON.stringify({ name: 'vue-lockstep', version }),
      [`${folder}node_modules/vue-lockstep/vue.js`]: `export const which = '${version}'`,
    })
    const library = (name, version) => ({
      ...copy(`copies/node_modules/${name}/`, version),
      [`copies/node_modules/${name}/index.js`]: `import { which } from 'vue-lockstep/vue'\nseen.${name} = which`,
    })
    writeFiles(root, {
      ...copy('copies/', '0.9.0'),
      ...library('earlier', '0.2.0'),
      ...library('later', '0.10.0'),
      'copies/index.js': "import 'earlier'\nimport 'later'",
    })
    const code = await BUNDLERS[name]([], undefined, { vue3: { packages: [] } }, join(root, 'copies'))
    const seen = {}
    new Function('seen', code)(seen)
    expect(seen).toEqual({ earlier: '0.9.0', later: '0.10.0' })
  },
)

test('the options are checked', () => {
  expectRejected(() => lockstep({ vue3: { packages: 'named' } }), 'vue3.packages', 'a list of package names')
  expectRejected(() => lockstep({ vue3: ['named'] }), 'vue3', 'an object')
  const named = { packages: ['named'] }
  expectRejected(() => lockstep({ vue2: named, vue3: named }), 'named', 'in only one of')
  expectRejected(() => lockstep({ vue3: {} }), 'vue3.files', 'a list of patterns')
  expectRejected(() => lockstep({ packages: 'named' }), 'packages', 'a list of package names')
  new LockstepWebpackPlugin({ package: [] })
  expectWarning(/LockstepWebpackPlugin has no option "package"/)
})
