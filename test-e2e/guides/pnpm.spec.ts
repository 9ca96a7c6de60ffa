// pnpm lets an app import only what it depends on, and skips vue-demi's postinstall.
import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, root } from '../support/apps'
import { bin, run, runNode } from '../support/commands'
import { read, writeFiles } from '../support/files'
import { blocksIn, runCommands } from '../support/manual'
import { bare, VUE2, VUE3 } from '../support/setUps'

const env = {
  PATH: `${dirname(bin('pnpm'))}:${process.env.PATH}`,
  npm_config_store_dir: join(root, 'pnpm-store'),
}

async function createPnpmApp(vue) {
  const app = createProject(bare(vue))
  await run('pnpm', ['install'], { cwd: app, env })
  return app
}

const evaluate = async (app, code) => (await runNode(app, '--input-type=module', '--eval', code)).trim()

test.each([VUE2, VUE3])("the manual's snippets load on Vue %s", async (vue) => {
  const app = await createPnpmApp(vue)
  const snippets = ['examples/docs', 'examples/recipes']
    .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
    .filter((file) => file.endsWith('.js') && !/\.(config|spec)\.js$/.test(file))
    .map((file) => [file.replace(/js$/, 'mjs'), read(file)])
  writeFiles(app, Object.fromEntries(snippets))
  const imports = snippets.map(([file]) => `await import('./${file}')`).join(';')
  expect(
    await evaluate(app, `await import('vue'); globalThis.window = {}; ${imports}; console.log('loaded')`),
  ).toBe('loaded')
})

test("troubleshooting makes vue-demi's postinstall run", async () => {
  const app = await createPnpmApp(VUE2)
  const isVue2 = () =>
    evaluate(
      app,
      "import { createRequire as from } from 'node:module'; console.log(from(import.meta.resolve('vue-lockstep'))('vue-demi').isVue2)",
    )
  expect(await isVue2()).toBe('false')
  await runCommands(app, blocksIn('docs/troubleshooting.md', '## Another package', '## The app crashes'), env)
  expect(await isVue2()).toBe('true')
})
