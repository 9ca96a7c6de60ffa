// The releases that an app may hold beside this package, built from their commits.
import { mkdirSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { run } from '../lib/sandbox.mjs'

export const RELEASES = ['1cc994c']

/** Returns a folder that can be copied into `node_modules`. */
export function buildRelease(commit, root) {
  const folder = join(root, `release-${commit}`)
  mkdirSync(folder)
  run('git', ['archive', '--output', `${folder}.tar`, commit])
  run('tar', ['-xf', `${folder}.tar`], { cwd: folder })
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'))
  run(resolve('node_modules/.bin/rollup'), ['--config'], { cwd: folder })
  return folder
}
