// Throw-away projects outside the checkout, for what must be tried as a user would.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

/** `npm run` passes its own settings down, and they would apply to every nested install. */
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/i.test(name)),
)

/** Returns what the command printed. If it fails, throws with all of its output. */
export function run(command, args, { cwd, env } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...cleanEnv, ...env },
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed\n${error || ''}${stdout}${stderr}`)
  return stdout
}

/** Runs a tool that is installed in `app`. */
export const runBin = (app, name, args, env) =>
  run(join(app, 'node_modules/.bin', name), args, { cwd: app, env })

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

export function createSandbox() {
  const root = mkdtempSync(join(tmpdir(), 'lockstep-'))
  process.on('exit', () => rmSync(root, { recursive: true, force: true }))
  return {
    root,
    project(name, manifest) {
      const folder = join(root, name.replace(/\W+/g, '-'))
      mkdirSync(folder)
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, ...manifest }))
      return folder
    },
  }
}

/** Builds the package, and returns the path of its tarball. `TARBALL` names one that is there already. */
export function pack({ root }) {
  if (process.env.TARBALL) return process.env.TARBALL
  run('npm', ['pack', '--pack-destination', root])
  return join(
    root,
    readdirSync(root).find((name) => name.endsWith('.tgz')),
  )
}

export const npmInstall = (cwd, ...args) =>
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args], { cwd })
