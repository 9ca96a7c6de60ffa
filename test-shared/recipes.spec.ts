import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test, vi } from 'vitest'
import { reactive } from 'vue'
import { WebSocket, WebSocketServer } from 'ws'
import RetryBoundary from '../examples/recipes/RetryBoundary.vue'
import { useAutofocus } from '../examples/recipes/useAutofocus'
import { useClock } from '../examples/recipes/useClock'
import { useJson } from '../examples/recipes/useJson'
import { useMessages } from '../examples/recipes/useMessages'
import { usePolling } from '../examples/recipes/usePolling'
import { useRenderCauses } from '../examples/recipes/useRenderCauses'
import { useWindowWidth } from '../examples/recipes/useWindowWidth'
import { empty, h, isDev, mountChild, mountTab, settle, template } from './support'

/** Mounts a component that shows the ref that `use` returns, as JSON. */
function show(use, options) {
  const setup = () => {
    const state = use()
    return () => h('p', null, JSON.stringify(state.value))
  }
  const app = mountChild({ setup }, options)
  return { ...app, shown: () => JSON.parse(app.el.textContent) }
}

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return { server, address: `127.0.0.1:${server.address().port}` }
}

test('the clock ticks until unmount', async () => {
  vi.useFakeTimers({ now: 0 })
  const { shown, remove } = show(useClock)
  await vi.advanceTimersByTimeAsync(2000)
  expect(shown()).toBe(2000)
  await remove()
  expect(vi.getTimerCount()).toBe(0)
})

test('the width follows the window until unmount', async () => {
  const resize = (innerWidth) => (
    Object.assign(window, { innerWidth }).dispatchEvent(new Event('resize')),
    settle()
  )
  let width
  const { shown, remove } = show(() => (width = useWindowWidth()))
  await resize(640)
  expect(shown()).toBe(640)
  await remove()
  await resize(320)
  expect(width.value).toBe(640)
})

test('the socket delivers messages, and closes on unmount', async () => {
  // Node 20 has no WebSocket client of its own.
  vi.stubGlobal('WebSocket', WebSocket)
  onTestFinished(() => vi.unstubAllGlobals())
  const { server, address } = await listen()
  const connected = once(new WebSocketServer({ server }), 'connection')
  const { shown, remove } = show(() => useMessages(`ws://${address}`))
  const [peer] = await connected
  peer.send('<b>hello</b>')
  await vi.waitFor(() => expect(shown()).toEqual(['<b>hello</b>']), 10_000)
  await Promise.all([once(peer, 'close'), remove()])
  expect(peer.readyState).toBe(WebSocket.CLOSED)
})

test('data is loaded, and a failure reaches the error handler', async () => {
  const { address } = await listen((request, response) =>
    response.writeHead(request.url === '/ok' ? 200 : 500).end('[1]'),
  )
  const good = show(() => useJson(`http://${address}/ok`))
  const bad = show(() => useJson(`http://${address}/bad`), { catchErrors: true })
  await vi.waitFor(
    () => expect([good.shown(), bad.errors]).toEqual([[1], [`http://${address}/bad answered 500`]]),
    10_000,
  )
})

test('a request is aborted on unmount, which is no error', async () => {
  const { server, address } = await listen()
  const { remove, errors } = show(() => useJson(`http://${address}`), { catchErrors: true })
  const [, response] = await once(server, 'request')
  await Promise.all([once(response, 'close'), remove()])
  await settle()
  expect([response.writableEnded, errors]).toEqual([false, []])
})

test('the input gets the focus', () => {
  const { el } = mountChild({
    setup: () => useAutofocus('name'),
    ...template('<form><input ref="name" /></form>'),
  })
  expect(document.activeElement).toBe(el.querySelector('input'))
})

test('polling pauses in a hidden tab', async () => {
  vi.useFakeTimers()
  const poll = vi.fn()
  const { hide, show, unmount } = mountTab({ setup: () => usePolling(poll, 100), render: empty })
  const counts = []
  for (const step of [settle, hide, show, unmount]) {
    await step()
    vi.advanceTimersByTime(200)
    counts.push(poll.mock.calls.length)
  }
  expect(counts).toEqual([3, 3, 6, 6])
})

test('the boundary shows an error as text, and retries', async () => {
  let attempts = 0
  const Flaky = {
    created() {
      if (!attempts++) throw new Error('<b>down</b>')
    },
    render: () => h('i', null, 'up'),
  }
  const { el } = mountChild({
    components: { RetryBoundary, Flaky },
    ...template('<RetryBoundary><Flaky /></RetryBoundary>'),
  })
  await settle()
  expect(el.textContent).toBe('<b>down</b> Retry')
  el.querySelector('button').click()
  await settle()
  expect(el.textContent).toBe('up')
})

test('the causes of each re-render are reported, in development', async () => {
  const state = reactive({ a: 0, b: 0 })
  const report = vi.fn()
  mountChild({ setup: () => useRenderCauses(report), render: () => h('p', null, `${state.a}${state.b}`) })
  for (const key of ['b', 'a']) {
    state[key]++
    await settle()
  }
  expect(report.mock.calls.flat()).toEqual(isDev ? [['b'], ['a']] : [[], []])
})
