// Uses the playground in Chromium, as a person would. With a folder's name, also saves screenshots there.
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { launchChromium } from '../scripts/lib/browser.mjs'
import { createChecklist } from '../scripts/lib/checklist.mjs'

const server = await createServer({
  configFile: fileURLToPath(new URL('vite.config.mjs', import.meta.url)),
  logLevel: 'warn',
  server: { port: 0 },
})
await server.listen()
const [origin] = server.resolvedUrls.local
const browser = await launchChromium()
const { verifyEqual: expect, finish } = createChecklist()

try {
  const page = await browser.newPage({ viewport: { width: 1120, height: 900 } })
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'console',
    (message) => ['warning', 'error'].includes(message.type()) && problems.push(message.text()),
  )
  page.on(
    'request',
    (request) => request.url().startsWith(origin) || problems.push(`network: ${request.url()}`),
  )
  await page.goto(origin)

  async function press(...labels) {
    for (const label of labels) {
      await page.locator('button, label').getByText(label, { exact: true }).click()
      await page.waitForSelector('body[aria-busy="false"]')
    }
  }
  const texts = (selector) => page.locator(selector).allTextContents()
  /** The hooks of the latest step with this title: Vue 2's, then Vue 3's. */
  const hooksOf = (title) =>
    page
      .locator('.step', { has: page.getByRole('heading', { name: title, exact: true }) })
      .last()
      .locator('.cell')
      .evaluateAll((cells) =>
        [0, 1].map((side) =>
          cells
            .filter((cell, index) => index % 2 === side && cell.children.length)
            .map((cell) => `${cell.children[1].textContent} ${cell.children[2].textContent}`.trim()),
        ),
      )
  const both = (value) => [value, value]

  await press('Mount', 'Update', 'Swap tab', 'Throw')
  expect('two real Vues', await texts('.version'), ['Vue 2.7.16', 'Vue 3.5.47'])
  expect('an update', await hooksOf('Update'), both(['onUpdated count 1', 'updated']))
  expect('a swap of tabs', await texts('.tab'), both('Drafts'))
  expect(
    'an error',
    (await hooksOf('Throw')).map(([first]) => first),
    both('onErrorCaptured setup function'),
  )

  await press('Pause', 'Update', 'Update')
  expect(
    'a pause holds the page',
    [await texts('.count'), await hooksOf('Update')],
    [both('Count 1'), both([])],
  )
  await press('Resume')
  expect(
    'one render on resume',
    [await texts('.count'), await hooksOf('Resume')],
    [both('Count 3'), both(['onUpdated count 3', 'updated'])],
  )

  await page.locator('ol').evaluateAll((lists) => lists.forEach((list) => (list.scrollTop = 77)))
  await press('Unmount')
  const teardown = ['onBeforeUnmount scrollTop 77', 'beforeDestroy', 'onDeactivated', 'unmounted']
  expect('beforeUnmount reads the scroll position', await hooksOf('Unmount'), both(teardown))
  expect(
    "Vue 3's order is identical",
    [await texts('#verdict'), await texts('.moved, .only, .changed')],
    [['Identical'], []],
  )

  await press('Vue 2 order')
  expect("Vue 2's order", await hooksOf('Resume'), both(['updated', 'onUpdated count 3']))

  await press('Layer off')
  expect('plain Vue 2 has lost the scroll position, and each Vue a hook', await hooksOf('Unmount'), [
    ['beforeDestroy', 'onBeforeUnmount scrollTop 0', 'onDeactivated'],
    ['onBeforeUnmount scrollTop 120', 'onDeactivated', 'unmounted'],
  ])
  expect('lost hooks are highlighted', await texts('.only code'), ['beforeDestroy', 'unmounted'])
  const [, , folder] = process.argv
  const screenshot = (name) => folder && page.screenshot({ path: `${folder}/${name}.png` })
  await press('Start over', 'Mount', 'Update', 'Throw', 'Unmount', 'Mount')
  await page.locator('#timeline').evaluate((timeline) => (timeline.scrollTop = 0))
  await screenshot('playground')

  await press('Vue 3 order', 'Start over', 'Mount', 'Swap editor')
  expect("with Vue 2's timing, the new editor loses its shortcut", await texts('.editor'), [
    'Ctrl+S: nobody',
    'Ctrl+S: Code',
  ])
  await screenshot('timing')
  await press('Vue 3 timing')
  expect(
    "with Vue 3's, it has it",
    [await texts('.editor'), await texts('#verdict')],
    [both('Ctrl+S: Code'), ['Identical']],
  )

  await page.click('text=See components cross both ways')
  await page.waitForSelector('section + section input')
  for (const input of await page.locator('input').all()) {
    await input.fill('b')
    for (const key of ['ArrowDown', 'Enter']) await input.press(key)
  }
  expect('one build of the combobox works on both', await texts('output'), both('The app has: Blackberry'))
  for (const star of await page.locator('.stars button:last-child').all()) await star.click()
  expect('a Vue 2 component works on both', await texts('.rated'), both('The app has 5 stars'))
  await page.locator('input').first().click()
  await page.waitForFunction(() => !document.querySelector('[class*=drop-]'))
  await screenshot('combobox')
  expect('no warning, error or outside request', problems, [])
} finally {
  await browser.close()
  await server.close()
}
finish()
