// Runs once, before all tests. `E2E_DIR` names a folder that keeps the installed apps for the next run.
import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { run } from './commands'

export default async function pack({ provide }) {
  const kept = process.env.E2E_DIR
  const root = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), 'lockstep-'))
  mkdirSync(root, { recursive: true })
  const leftOver = readdirSync(root).filter((name) => /^app-|\.lock$|^package$/.test(name))
  for (const name of leftOver) rmSync(join(root, name), { recursive: true })

  const tarball = join(root, 'vue-lockstep.tgz')
  const output = await run('npm', ['pack', '--silent', '--pack-destination', root])
  renameSync(join(root, output.trim().split('\n').at(-1)), tarball)
  await run('tar', ['-xf', tarball], { cwd: root })

  provide('root', root)
  provide('tarball', tarball)
  // Removing every app's packages takes minutes, so the run does not wait for it.
  return () => kept || spawn('rm', ['-rf', root], { detached: true, stdio: 'ignore' }).unref()
}
