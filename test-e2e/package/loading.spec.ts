// The tarball, installed by each package manager and loaded in each way.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp, root, sharedFolder, tarball } from '../support/apps'
import { bin, run } from '../support/commands'
import { writeFiles } from '../support/files'
import { bare, VUE2, VUE3 } from '../support/setUps'
import { fixture, withVite } from './loaders'
import { lifeOn, MAIN_ENTRY, mainEntryInScriptTag, PAGE, VUE_ENTRY } from './scenarios'

const installWithPnpm = (vue) =>
  sharedFolder(['pnpm', vue, process.pid], async (app) => {
    writeFiles(app, {
      'package.json': JSON.stringify({ dependencies: { vue, 'vue-lockstep': `file:${tarball}` } }),
    })
    await run(bin('pnpm'), ['install', '--store-dir', join(root, 'pnpm-store')], { cwd: app })
  })

const INSTALLERS = {
  npm: (vue) => createApp(bare(vue)),
  'npm --ignore-scripts': (vue) => createApp({ ...bare(vue), npmFlags: ['--ignore-scripts'] }),
  'pnpm 10': installWithPnpm,
}

test.each([
  ['publint', ['run', '--strict']],
  ['attw', []],
])('%s finds no fault in the tarball', async (tool, args) => {
  await expect(run(bin(tool), [...args, tarball])).resolves.toBeTypeOf('string')
})

describe.each([VUE2, VUE3])('Vue %s', (vue) => {
  describe.each(Object.entries(INSTALLERS))('by %s', (_, install) => {
    test.each(Object.entries(MAIN_ENTRY))('the main entry, with %s', async (_, load) => {
      expect(await load(await install(vue))).toBe(lifeOn(vue))
    })

    test.each(Object.entries(VUE_ENTRY))('vue-lockstep/vue, with %s', async (_, load) => {
      expect(await load(await install(vue))).toBe(PAGE)
    })

    test('it brings no test tool', async () => {
      const app = await install(vue)
      expect(
        ['vitest', '@vue/test-utils'].filter((tool) => existsSync(join(app, 'node_modules', tool))),
      ).toEqual([])
    })
  })

  test.each(['vue-lockstep.global.js', 'vue-lockstep.global.prod.js'])(
    'a script tag with %s',
    async (file) => {
      expect(await mainEntryInScriptTag(await createApp(bare(vue)), vue, file)).toBe(lifeOn(vue))
    },
  )
})

test.each(['3.2.47', VUE3])('Vue %s with __VUE_OPTIONS_API__ off', async (vue) => {
  const app = await createApp(bare(vue))
  expect(await withVite(app, fixture('no-options-api.mjs'), { __VUE_OPTIONS_API__: 'false' })).toBe(
    'mounted true, boom in watcher callback, watch, updated, clean-up, unmounted',
  )
})
