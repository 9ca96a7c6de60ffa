// Takes examples/orders from Vue 2.7 to Vue 3 in stages, and runs the same test in Chromium at each.
// Arguments, if any, pick tools by their start: `npm run test:stages -- Vite`.
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { inPage, launchChromium } from '../lib/browser.mjs'
import { createChecklist } from '../lib/checklist.mjs'
import { createSandbox, npmInstall, pack, runBin, writeFiles } from '../lib/sandbox.mjs'
import { withServer, withStaticServer } from '../lib/serve.mjs'
import { follow } from '../toolchains/guides.mjs'
import { editFiles, EXPECTED, expectedAfterEdits, useApp } from './drive.mjs'
import { TOOLS } from './tools.mjs'

const wanted = process.argv.slice(2)
const sandbox = createSandbox()
const tarball = pack(sandbox)
const browser = await launchChromium()
const { verifyStep, finish } = createChecklist()

function createApp(tool, major) {
  const libraries =
    major === 2 ? { vue: '2.7.16', 'vue-router': '3.6.5' } : { vue: '3.5.47', 'vue-router': '4.6.5' }
  const app = sandbox.project(`${tool.name} ${major}`, {
    ...tool.manifest,
    dependencies: { ...libraries, pinia: '2.3.1', ...tool.dependencies[major] },
  })
  npmInstall(app)
  cpSync('examples/orders/vue2', app, { recursive: true })
  writeFiles(app, tool.files(major))
  return app
}

const move = (app, path) => cpSync(join('examples/orders/vue3', path), join(app, path), { recursive: true })

async function checkTool(tool) {
  const checkBuild = (stage, app) =>
    verifyStep(
      `${tool.name}, ${stage}`,
      () => {
        rmSync(join(app, 'dist'), { recursive: true, force: true })
        runBin(app, ...tool.build, tool.env)
        return withStaticServer(join(app, 'dist'), (url) => inPage(browser, url, useApp))
      },
      EXPECTED,
    )

  const app = createApp(tool, 2)
  await checkBuild('all on 2.7', app)

  npmInstall(app, tarball)
  follow('docs/migrating.md', ...tool.guide, { app, tarball })
  move(app, 'src/orders')
  await checkBuild('half moved', app)
  await verifyStep(
    `${tool.name}, half moved: the dev server hot-reloads both kinds of file`,
    () =>
      // Vite's `preview` has set NODE_ENV in this process, and a server in production mode reloads the page.
      withServer(app, tool.serve, { ...tool.env, NODE_ENV: 'development' }, (url) =>
        inPage(browser, url, async (page) => [...(await useApp(page)), ...(await editFiles(page, app))]),
      ),
    [...EXPECTED, ...expectedAfterEdits(tool)],
  )

  for (const path of ['src/orders', 'src/shared', 'src/App.vue']) move(app, path)
  const config = readFileSync(join(app, tool.config), 'utf8')
  writeFiles(app, { [tool.config]: config.replace("'src/orders/**'", "'src/**', '!src/main.js'") })
  await checkBuild('all moved, on 2.7', app)

  if (!tool.dependencies[3]) return
  const upgraded = createApp(tool, 3)
  move(upgraded, 'src')
  await checkBuild('on plain Vue 3', upgraded)
}

try {
  for (const tool of TOOLS)
    if (!wanted.length || wanted.some((start) => tool.name.startsWith(start))) await checkTool(tool)
} finally {
  await browser.close()
}
finish()
