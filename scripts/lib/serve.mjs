// Servers of our own, on this machine's loopback address.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { preview } from 'vite'

const HOST = '127.0.0.1'

async function freePort() {
  const server = createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Resolves to the server's address once it answers. */
async function waitForServer(port) {
  const url = `http://${HOST}:${port}/`
  for (let attempt = 0; attempt < 240; attempt++) {
    try {
      await (await fetch(url)).text()
      return url
    } catch {
      await sleep(250)
    }
  }
  throw new Error(`Nothing answered at ${url} within a minute.`)
}

/** Starts the command that `commandFor(port)` gives in the folder `cwd`, and stops it when `use(url)` is done. */
export async function withServer(cwd, commandFor, env, use) {
  const port = `${await freePort()}`
  const [command, ...args] = commandFor(port)
  const child = spawn(resolve(cwd, command), args, {
    cwd,
    env: { ...process.env, ...env, HOST, PORT: port },
    stdio: ['pipe', 'ignore', 'inherit'],
  })
  try {
    return await use(await waitForServer(port))
  } finally {
    child.kill()
  }
}

export async function withStaticServer(folder, use) {
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir: folder },
    preview: { host: HOST, port: 0 },
  })
  try {
    return await use(server.resolvedUrls.local[0])
  } finally {
    await server.close()
  }
}
