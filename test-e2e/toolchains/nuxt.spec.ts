import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { openPage } from '../support/browser'
import { bin, runBin } from '../support/commands'
import { serve } from '../support/servers'
import { fixture, LIFE, removeChild, waitForMount } from './apps'

const env = { NUXT_TELEMETRY_DISABLED: '1' }

const PAGE = `<script>
import App from '../App.js'
if (typeof window !== 'undefined') window.fromServer = document.querySelector('.child')
export default App
</script>`

test.each([
  // Left to itself, npm puts webpack 5 where Nuxt's own plugins look for 4.
  {
    nuxt: '2.18.1',
    more: { webpack: '4.47.0' },
    config: { build: { terser: false } },
    cli: 'nuxt',
    start: (app) => [bin('nuxt', app), 'start'],
  },
  { nuxt: '3.17.7', cli: 'nuxi', start: () => [process.execPath, '.output/server/index.mjs'] },
])('Nuxt $nuxt renders on the server, and hydrates', async ({ nuxt, more, config = {}, cli, start }) => {
  const app = await createApp(
    { dependencies: { nuxt, ...more } },
    {
      'App.js': fixture('App.js'),
      'nuxt.config.js': `export default ${JSON.stringify(config)}`,
      'pages/index.vue': PAGE,
      'public/favicon.ico': '',
      'static/favicon.ico': '',
    },
  )
  await runBin(app, cli, ['build'], env)
  const page = await openPage(await serve(app, () => start(app), env))
  await waitForMount(page)
  // A client that gave up on hydrating would have replaced the server's element.
  expect(await page.evaluate(() => window.fromServer === document.querySelector('.child'))).toBe(true)
  expect(await removeChild(page)).toEqual(LIFE)
})
