// Builds and packs the example combobox once, and drives that tarball in a 2.7 app and in a Vue 3 app.
// With a folder's name, also saves a screenshot of each there.
import { copyFileSync, cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium } from '../lib/browser.mjs'
import { createChecklist } from '../lib/checklist.mjs'
import { createSandbox, npmInstall, pack, run, runBin, writeFiles } from '../lib/sandbox.mjs'
import { withStaticServer } from '../lib/serve.mjs'
import { passedIn } from '../toolchains/test-runners.mjs'
import { drive, EXPECTED } from './drive.mjs'

const APPS = [
  {
    vue: '2.7.16',
    compiler: '@vitejs/plugin-vue2',
    tools: { vite: '6', '@vitejs/plugin-vue2': '2.3.4' },
    main: "import Vue from 'vue'\nnew Vue(App).$mount('#app')",
  },
  {
    vue: '3.5.47',
    compiler: '@vitejs/plugin-vue',
    tools: { vite: '8.4.4', '@vitejs/plugin-vue': '6.1.2' },
    main: "import { createApp } from 'vue'\ncreateApp(App).mount('#app')",
  },
]

const TYPES = `import { Combobox } from 'lockstep-combobox'
type Props = InstanceType<typeof Combobox>['$props']
export const right: Props = { label: 'a', options: ['b'], modelValue: 'b' }
// @ts-expect-error The options are strings.
export const wrong: Props = { label: 'a', options: [1] }`

const sandbox = createSandbox()
const { verifyStep, finish } = createChecklist()
const tarball = pack(sandbox)

const library = join(sandbox.root, 'combobox')
cpSync('examples/combobox', library, { recursive: true })
const manifest = readFileSync(join(library, 'package.json'))
npmInstall(library, tarball)
// What is packed must depend on the published package, and not on the tarball that stood in for it.
writeFiles(library, { 'package.json': manifest })
run('npm', ['run', 'build'], { cwd: library })
const test = () => passedIn(run('npm', ['test'], { cwd: library, env: { NO_COLOR: '1', CI: 'true' } }))
await verifyStep('its own specs pass on both majors', test, '4 passed (4)')
const packed = join(library, run('npm', ['pack', '--silent'], { cwd: library }).trim())

const browser = await launchChromium()
try {
  for (const { vue, compiler, tools, main } of APPS) {
    const app = sandbox.project(`app ${vue}`, { type: 'module', dependencies: { vue, ...tools } })
    npmInstall(app, tarball, packed)
    writeFiles(app, {
      'vite.config.js': `import vue from '${compiler}'\nexport default { plugins: [vue()] }`,
      'index.html':
        '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
      'main.js': `import App from './App.vue'\n${main}`,
      'types.ts': TYPES,
    })
    copyFileSync(new URL('App.vue', import.meta.url), join(app, 'App.vue'))
    runBin(app, 'vite', ['build'])

    const screenshot = process.argv[2] && join(process.argv[2], `combobox-${vue}.png`)
    const use = () => withStaticServer(join(app, 'dist'), (url) => drive(browser, url, screenshot))
    await verifyStep(`Vue ${vue}: mouse and keyboard`, use, EXPECTED)
    const tsc = join(library, 'node_modules/.bin/tsc')
    await verifyStep(
      `Vue ${vue}: its types hold`,
      () =>
        run(tsc, ['--strict', '--noEmit', '--skipLibCheck', '--module', 'preserve', 'types.ts'], {
          cwd: app,
        }),
      '',
    )
  }
} finally {
  await browser.close()
}
finish()
