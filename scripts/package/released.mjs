// The releases that an app may hold beside this package, built from their commits.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../lib/sandbox.mjs'

export const RELEASES = ['1cc994c']

/** Returns a folder that can be copied into `node_modules`. */
export function buildRelease(commit, root) {
  const folder = join(root, `release-${commit}`)
  mkdirSync(folder)
  run('git', ['archive', '--output', `${folder}.tar`, commit])
  run('tar', ['-xf', `${folder}.tar`], { cwd: folder })
  // With the tools that it was released with. Installing also builds it.
  run('npm', ['ci', '--prefer-offline', '--no-audit', '--no-fund'], { cwd: folder })
  return folder
}
