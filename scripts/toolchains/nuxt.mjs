// Each renders on the server, and hydrates in Chromium.
import { npmInstall, runBin, writeFiles } from '../lib/sandbox.mjs'
import { withServer } from '../lib/serve.mjs'
import { EXPECTED, fixture, useApp } from './app.mjs'

const env = { NUXT_TELEMETRY_DISABLED: '1' }

// A client that gave up on hydrating would replace the server's elements.
const PAGE = `<script>
import App from '../App.js'
if (typeof window !== 'undefined') window.fromServer = document.querySelector('.child')
export default App
</script>`

const checkHydration = async (page) =>
  (await page.evaluate(() => window.fromServer === document.querySelector('.child'))) ? [] : ['not hydrated']

const nuxt = (version, { build, start, dependencies }) => ({
  name: `Nuxt ${version}`,
  dependencies: { nuxt: version, ...dependencies },
  expected: EXPECTED,
  run({ app, browser }) {
    npmInstall(app)
    writeFiles(app, { 'App.js': fixture('App.js'), 'pages/index.vue': PAGE })
    runBin(app, build, ['build'], env)
    return withServer(app, start, env, (url) => useApp(browser, url, checkHydration))
  },
})

export const NUXT = [
  // Left to itself, npm puts webpack 5 where Nuxt's own plugins look for 4.
  nuxt('2.18.1', {
    dependencies: { webpack: '4.47.0' },
    build: 'nuxt',
    start: () => ['node_modules/.bin/nuxt', 'start'],
  }),
  nuxt('3.17.7', { build: 'nuxi', start: () => [process.execPath, '.output/server/index.mjs'] }),
]
