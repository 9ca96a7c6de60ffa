import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const rowsOf = async (page) => (await page.locator('p').allTextContents()).map((text) => text.trim()).join()

export const EXPECTED = ['Pears: 2 kg', 'rgb(0, 128, 0)', '', 'Plums: 3 kg', 'Pl', '5']

export async function useApp(page) {
  page.setDefaultTimeout(20_000)
  await page.waitForSelector('p')
  const seen = [
    await rowsOf(page),
    await page.$eval('input', (input) => globalThis.getComputedStyle(input).color),
  ]
  await page.fill('input', 'Pl')
  seen.push(await rowsOf(page))

  await page.click('a >> text=New')
  await page.waitForSelector('form input:focus')
  await page.fill('input', ' Plums ')
  await page.click('a >> text=Orders')
  await page.waitForSelector('text=Save first')
  await page.press('input', 'Enter')
  await page.waitForSelector('p')
  // The list was kept alive with its filter.
  return [...seen, await rowsOf(page), await page.inputValue('input'), await page.textContent('output')]
}

/**
 * The store outlasts each edit, so the page was not reloaded. Vue CLI 5 counts any edit as one of the script,
 * and makes the component anew. The other tools keep the list's own filter too.
 */
export const expectedAfterEdits = ({ keepsLocalState }) => Array(3).fill(keepsLocalState ? '5 Pl' : '5 ')

/** Edits the template of a new file, and the template and the script of an old file that it uses. */
export async function editFiles(page, app) {
  const edits = [
    ['src/orders/OrderList.vue', ['All orders', 'Every order']],
    ['src/shared/TextField.vue', ['Field<', 'Box<']],
    [
      'src/shared/TextField.vue',
      ['props:', "data: () => ({ word: 'Script' }), props:"],
      ['Box<', '{{ word }}<'],
    ],
  ]
  const seen = []
  for (const [index, [file, ...changes]] of edits.entries()) {
    // A file watcher takes two quick writes for one.
    await page.waitForTimeout(500)
    const path = join(app, file)
    writeFileSync(
      path,
      changes.reduce((text, change) => text.replace(...change), readFileSync(path, 'utf8')),
    )
    await page.waitForSelector(`text=${['Every order', 'Box', 'Script'][index]}`)
    seen.push(`${await page.textContent('output')} ${await page.inputValue('input')}`)
  }
  return seen
}
