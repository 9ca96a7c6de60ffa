// @vitest-environment node
// The plugins do not depend on Vue, so one suite is enough. `npm run test:toolchains` runs the apps that they build.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'vite'
import { afterAll, expect, test } from 'vitest'
import webpack from 'webpack'
import { writeFiles } from '../scripts/lib/sandbox.mjs'
import { lockstep } from '../src/bundlers/vite'
import { LockstepWebpackPlugin } from '../src/bundlers/webpack'
import { expectRejected, expectWarning } from '../test-shared/support/warnings'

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
  async Vite(packages) {
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [lockstep({ packages })],
      build: { write: false, rolldownOptions: { input: join(root, 'index.js') } },
    })
    return output[0].code
  },
  async webpack(packages, externals) {
    const plugins = [new LockstepWebpackPlugin({ packages })]
    const stats = await promisify(webpack)({
      mode: 'none',
      context: root,
      entry: './index.js',
      output: { path: root },
      plugins,
      externals,
    })
    return stats.compilation.inputFileSystem.readFileSync(join(root, 'main.js'), 'utf8')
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

test('the options are checked', () => {
  expectRejected(() => lockstep({ packages: 'named' }), 'packages', 'a list of package names')
  new LockstepWebpackPlugin({ package: [] })
  expectWarning(/LockstepWebpackPlugin has no option "package"/)
})
