import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { STUB_FOLDERS } from '../../scripts/build/entries.mjs'
import { createFolder, createProject } from '../support/apps'
import { npmInstall, run } from '../support/commands'
import { read } from '../support/files'
import { VUE3 } from '../support/setUps'
import { lifeOn, MAIN_ENTRY } from './scenarios'

/** A repository of the working tree, and not of HEAD, so that uncommitted work is what gets tried. */
async function createRepository() {
  const cwd = createFolder()
  const files = (await run('git', ['ls-files', '--cached', '--others', '--exclude-standard'])).split('\n')
  for (const file of files.filter(existsSync)) cpSync(file, join(cwd, file))
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd })
  await git('init')
  await git('add', '.')
  await git('commit', '--message', 'Snapshot')
  return cwd
}

test('an install from a git URL builds the package and its stubs', async () => {
  const app = createProject({
    dependencies: { vue: VUE3, 'vue-lockstep': `git+file://${await createRepository()}` },
  })
  await npmInstall(app)
  expect(await MAIN_ENTRY.ESM(app)).toBe(lifeOn(VUE3))

  const stubbedFiles = STUB_FOLDERS.flatMap((name) => {
    const folder = join(app, 'node_modules/vue-lockstep', name)
    const { main, module, types } = JSON.parse(read(join(folder, 'package.json')))
    return [main, module, types].map((file) => join(folder, file))
  })
  expect(stubbedFiles.filter((file) => !existsSync(file))).toEqual([])
})
