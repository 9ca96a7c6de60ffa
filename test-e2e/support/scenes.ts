// Builds a scene for each major, and takes both pages through the same steps. See ../ecosystem/scenes/start.js.
import { join } from 'node:path'
import { build } from 'vite'
import { expect } from 'vitest'
import { createPage, saveScreenshot } from './browser'
import { writeFiles } from './files'
import { serveFolder } from './servers'

/** A kit's toasts and transitions run on real timers, which a busy machine delays. A real difference fails each time. */
export const ON_REAL_TIMERS = { retry: 2 }

/** A development build of the module `code`. Resolves to its folder. */
export async function buildPage(app, name, code, { plugins, vue }) {
  writeFiles(app, {
    [`${name}.html`]: `<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="./${name}.js"></script>`,
    [`${name}.js`]: code,
  })
  const folder = join(app, 'out', name)
  await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins,
    resolve: { alias: vue ? [{ find: /^vue$/, replacement: join(app, 'node_modules', vue) }] : [] },
    build: {
      outDir: folder,
      minify: false,
      cssMinify: false,
      reportCompressedSize: false,
      rolldownOptions: { input: join(app, `${name}.html`) },
    },
  })
  return { folder, path: `${name}.html` }
}

const ACTIONS = {
  click: (page, selector) => page.locator(selector).first().click(),
  hover: (page, selector) => page.locator(selector).first().hover(),
  type: (page, selector, text) => page.locator(selector).first().pressSequentially(text),
  press: (page, key) => page.keyboard.press(key),
  drag: (page, from, to) => page.dragAndDrop(from, to, { steps: 8, targetPosition: { x: 10, y: 35 } }),
}

/** With a line for each tag, a failure shows the tags that differ. */
export const inLines = (html) => html?.replace(/(?=<[^/])/g, '\n')

/** Resolves to the open page, and to its events and DOM at the start and after each step. */
async function play({ folder, path }, steps) {
  // A scene reports its errors among its events. What a kit logs is the kit's own affair.
  const page = await createPage({ viewport: { width: 900, height: 900 }, allowsProblems: true })
  await page.addInitScript(() => (Math.random = () => 0.5))
  await page.goto((await serveFolder(folder)) + path)
  page.setDefaultTimeout(30_000)

  async function record(step) {
    const [events, html] = await page.evaluate(() => globalThis.record())
    return { step, events, html: inLines(html) }
  }
  const records = [await record('start')]
  for (const [action, ...args] of steps) {
    await ACTIONS[action](page, ...args)
    records.push(await record(`${action} ${args}`))
  }
  await saveScreenshot(page, path.replace(/\W+/g, '-'))
  return { page, records }
}

/** Expects the same events and DOM of both builds after each step. Resolves to the two pages. */
export async function expectSamePlay([actualBuild, expectedBuild], steps) {
  const [actual, expected] = await Promise.all([play(actualBuild, steps), play(expectedBuild, steps)])
  expected.records.forEach((record, index) => expect(actual.records[index], record.step).toEqual(record))
  const states = new Set(expected.records.map(({ events, html }) => events + html))
  expect(states.size, 'the states that the steps lead through').toBeGreaterThan(1)
  return [actual.page, expected.page]
}
