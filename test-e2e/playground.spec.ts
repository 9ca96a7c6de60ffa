// Uses the playground in Chromium, as a person would.
import { createServer } from 'vite'
import { beforeAll, beforeEach, expect, test } from 'vitest'
import { openPage, saveScreenshot } from './support/browser'

let origin, page

beforeAll(async () => {
  const server = await createServer({
    configFile: 'playground/vite.config.mjs',
    logLevel: 'warn',
    server: { port: 0 },
  })
  await server.listen()
  origin = server.resolvedUrls.local[0]
  return () => server.close()
})

beforeEach(async () => {
  page = await openPage(origin, { viewport: { width: 1120, height: 900 } })
})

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

test('the lifecycle, with the layer in each order and without it', async () => {
  await press('Mount', 'Update', 'Swap tab', 'Throw')
  expect(await texts('.version'), 'two real Vues').toEqual(['Vue 2.7.16', 'Vue 3.5.47'])
  expect(await hooksOf('Update'), 'an update').toEqual(both(['onUpdated count 1', 'updated']))
  expect(await texts('.tab'), 'a swap of tabs').toEqual(both('Drafts'))
  expect(
    (await hooksOf('Throw')).map(([first]) => first),
    'an error',
  ).toEqual(both('onErrorCaptured setup function'))

  await press('Pause', 'Update', 'Update')
  expect([await texts('.count'), await hooksOf('Update')], 'a pause holds the page').toEqual([
    both('Count 1'),
    both([]),
  ])
  await press('Resume')
  expect([await texts('.count'), await hooksOf('Resume')], 'one render on resume').toEqual([
    both('Count 3'),
    both(['onUpdated count 3', 'updated']),
  ])

  await page.locator('ol').evaluateAll((lists) => lists.forEach((list) => (list.scrollTop = 77)))
  await press('Unmount')
  const teardown = ['onBeforeUnmount scrollTop 77', 'beforeDestroy', 'onDeactivated', 'unmounted']
  expect(await hooksOf('Unmount'), 'beforeUnmount reads the scroll position').toEqual(both(teardown))
  expect(
    [await texts('#verdict'), await texts('.moved, .only, .changed')],
    "Vue 3's order is identical",
  ).toEqual([['Identical'], []])

  await press('Vue 2 order')
  expect(await hooksOf('Resume'), "Vue 2's order").toEqual(both(['updated', 'onUpdated count 3']))

  await press('Layer off')
  expect(await hooksOf('Unmount'), 'plain Vue 2 has lost the scroll position, and each Vue a hook').toEqual([
    ['beforeDestroy', 'onBeforeUnmount scrollTop 0', 'onDeactivated'],
    ['onBeforeUnmount scrollTop 120', 'onDeactivated', 'unmounted'],
  ])
  expect(await texts('.only code'), 'lost hooks are highlighted').toEqual(['beforeDestroy', 'unmounted'])
  await press('Start over', 'Mount', 'Update', 'Throw', 'Unmount', 'Mount')
  await page.locator('#timeline').evaluate((timeline) => (timeline.scrollTop = 0))
  await saveScreenshot(page, 'playground')
})

test('the timing', async () => {
  await press('Mount', 'Swap editor')
  expect(await texts('.editor'), "with Vue 2's timing, the new editor loses its shortcut").toEqual([
    'Ctrl+S: nobody',
    'Ctrl+S: Code',
  ])
  await saveScreenshot(page, 'timing')
  await press('Vue 3 timing')
  expect([await texts('.editor'), await texts('#verdict')], "with Vue 3's, it has it").toEqual([
    both('Ctrl+S: Code'),
    ['Identical'],
  ])
})

test('components of each major in an app of the other', async () => {
  await page.click('text=See components cross both ways')
  await page.waitForSelector('section + section input')
  for (const input of await page.locator('input').all()) {
    await input.fill('b')
    for (const key of ['ArrowDown', 'Enter']) await input.press(key)
  }
  expect(await texts('output'), 'one build of the combobox works on both').toEqual(
    both('The app has: Blackberry'),
  )
  for (const star of await page.locator('.stars button:last-child').all()) await star.click()
  expect(await texts('.rated'), 'a Vue 2 component works on both').toEqual(both('The app has 5 stars'))
  await page.locator('input').first().click()
  await page.waitForFunction(() => !document.querySelector('[class*=drop-]'))
  await saveScreenshot(page, 'combobox')
})
