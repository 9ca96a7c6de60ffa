// Servers of our own, on this machine's loopback address.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Resolves to the server's address once it answers. */
export async function waitForServer(port) {
  const url = `http://127.0.0.1:${port}/`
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
