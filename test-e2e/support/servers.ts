// Servers on this machine's loopback address. Each stops when its test ends.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { preview } from 'vite'
import { onTestFinished } from 'vitest'
import { bin } from './commands'

const HOST = '127.0.0.1'

async function freePort() {
  const server = createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return `${port}`
}

/** Starts the command that `commandFor(port)` gives in `app`, and resolves to its address once it answers. */
export async function serve(app, commandFor, env) {
  const port = await freePort()
  const [command, ...args] = commandFor(port)
  const child = spawn(command, args, { cwd: app, env: { ...process.env, ...env, HOST, PORT: port } })
  const exited = once(child, 'exit')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await exited
  })

  const url = `http://${HOST}:${port}/`
  for (let attempt = 0; attempt < 720 && child.exitCode === null; attempt++) {
    try {
      await (await fetch(url)).text()
      return url
    } catch {
      await sleep(250)
    }
  }
  throw new Error(`Nothing answered at ${url}\n${output}`)
}

/** The dev server of a tool that is installed in `app`, as in `serveWith(app, ['webpack', 'serve'])`. */
export const serveWith = (app, [tool, ...args], env) =>
  serve(app, (port) => [bin(tool, app), ...args, '--port', port, '--host', HOST], env)

export async function serveFolder(folder) {
  const { NODE_ENV } = process.env
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir: folder },
    preview: { host: HOST, port: 0 },
  })
  // `preview` sets this, and a dev server that inherited it would run in production mode.
  if (!NODE_ENV) delete process.env.NODE_ENV
  onTestFinished(() => server.close())
  return server.resolvedUrls.local[0]
}
