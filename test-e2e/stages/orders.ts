// What a user does in examples/orders, at each stage.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { read } from '../support/files'

export async function expectOrdersToWork(page) {
  const rows = async () => (await page.locator('p').allTextContents()).map((text) => text.trim())
  await page.waitForSelector('p')
  expect(await rows()).toEqual(['Pears: 2 kg'])
  expect(await page.$eval('input', (input) => getComputedStyle(input).color)).toBe('rgb(0, 128, 0)')
  await page.fill('input', 'Pl')
  expect(await rows()).toEqual([])

  await page.click('a >> text=New')
  await page.waitForSelector('form input:focus')
  await page.fill('input', 'Figs')
  await page.press('input', 'Escape')
  await expect.poll(() => page.inputValue('input'), { message: 'the listener with .native' }).toBe('')
  await page.fill('input', ' Plums ')
  await page.click('a >> text=Orders')
  await page.waitForSelector('text=Save first')
  await page.press('input', 'Enter')
  await page.waitForSelector('p')
  expect(await rows()).toEqual(['Plums: 3 kg'])
  expect(await page.inputValue('input'), 'the filter of the kept-alive list').toBe('Pl')
  expect(await page.textContent('output')).toBe('5')
}

/** The template of a new file, and the template and the script of an old file that it uses. */
const EDITS = [
  { file: 'src/orders/OrderList.vue', changes: { 'All orders': 'Every order' }, shows: 'Every order' },
  { file: 'src/shared/TextField.vue', changes: { 'Field<': 'Box<' }, shows: 'Box' },
  {
    file: 'src/shared/TextField.vue',
    changes: { 'props:': "data: () => ({ word: 'Script' }), props:", 'Box<': '{{ word }}<' },
    shows: 'Script',
  },
]

export async function expectHotReloads(page, app, { keepsLocalState }) {
  for (const { file, changes, shows } of EDITS) {
    // A file watcher takes two quick writes for one.
    await page.waitForTimeout(500)
    const path = join(app, file)
    writeFileSync(
      path,
      Object.entries(changes).reduce((text, change) => text.replace(...change), read(path)),
    )
    await page.waitForSelector(`text=${shows}`)
    expect(await page.textContent('output'), 'the store, which a reload of the page would empty').toBe('5')
    expect(await page.inputValue('input'), "the list's own filter").toBe(keepsLocalState ? 'Pl' : '')
  }
}
