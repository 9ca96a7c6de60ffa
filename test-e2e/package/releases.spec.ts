// An app may hold a released copy of the package beside this one.
import { cpSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp, sharedFolder } from '../support/apps'
import { npmInstall, run, runNode } from '../support/commands'
import { read, writeFiles } from '../support/files'
import { VUE2, VUE3 } from '../support/setUps'
import { fixture, inNode } from './loaders'

const RELEASES = ['1cc994c', '2bb236e', '89d5361']

/** The tools that a release was built with, and that the checkout no longer has. */
function missingTools(release) {
  const toolsIn = (folder) => JSON.parse(read(join(folder, 'package.json'))).devDependencies
  const current = toolsIn('.')
  return Object.fromEntries(Object.entries(toolsIn(release)).filter(([name]) => !current[name]))
}

/** Builds a release with its own config. It finds its tools in two folders above it: its own, then the checkout's. */
const buildRelease = (commit) =>
  sharedFolder(['release', commit], async (folder) => {
    const [tools, release] = [join(folder, 'tools'), join(folder, 'tools/release')]
    writeFiles(release, { 'build.mjs': fixture('build-release.mjs') })
    await run('git', ['archive', '--output', join(folder, 'source.tar'), commit])
    await run('tar', ['-xf', join(folder, 'source.tar')], { cwd: release })
    writeFiles(tools, { 'package.json': JSON.stringify({ dependencies: missingTools(release) }) })
    await npmInstall(tools, '--legacy-peer-deps')
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'))
    await runNode(release, 'build.mjs')
  })

/** The release is copied in by hand, so its dependency must be where it can see it. */
const withDemi = (vue) => ({ dependencies: { vue, 'vue-demi': '0.14.10' } })

describe.each(RELEASES)('beside release %s', (commit) => {
  test.each([VUE2, VUE3])('on Vue %s, no hook is lost or doubled', async (vue) => {
    const [app, built] = [await createApp(withDemi(vue)), await buildRelease(commit)]
    for (const name of ['package.json', 'dist'])
      cpSync(join(built, 'tools/release', name), join(app, 'node_modules/released', name), {
        recursive: true,
      })
    expect(await inNode(app, 'two-copies.cjs', fixture('two-copies.cjs'))).toBe('20 combinations')
  })
})
