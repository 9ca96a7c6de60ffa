import { execFile } from 'node:child_process'
import { join, resolve } from 'node:path'

/** Resolves to the command's exit code and output. */
export const tryToRun = (command, args, { cwd, env } = {}) =>
  new Promise((done) => {
    const options = { cwd, env: { ...process.env, NO_COLOR: '1', CI: 'true', ...env }, maxBuffer: Infinity }
    execFile(command, args, options, (error, stdout, stderr) =>
      done({ code: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    )
  })

/** Resolves to what the command printed. If it fails, the error has all of its output. */
export async function run(command, args, options) {
  const { code, stdout, stderr } = await tryToRun(command, args, options)
  if (code) throw new Error(`${command} ${args.join(' ')} failed with ${code}\n${stdout}${stderr}`)
  return stdout
}

/** A tool that is installed in `app`, or by default in the checkout. */
export const bin = (name, app = '.') => resolve(join(app, 'node_modules/.bin', name))

export const runBin = (app, name, args = [], env = {}) => run(bin(name, app), args, { cwd: app, env })

export const runNode = (app, ...args) => run(process.execPath, args, { cwd: app })

/** npm's cache can know a release of one package and not yet that of its dependency. Then the registry is asked. */
export function npmInstall(app, ...args) {
  const install = (source) =>
    run('npm', ['install', source, '--no-audit', '--no-fund', ...args], { cwd: app })
  return install('--prefer-offline').catch((error) =>
    error.message.includes('ETARGET') ? install('--prefer-online') : Promise.reject(error),
  )
}

/** vitest's count of tests, such as `6 passed (6)`. */
export const testCountIn = (output) => /Tests +(.*)/.exec(output)[1]
