// The recipes that need a real browser: a CSS transition that takes time, and an element that scrolls.
import { describe, expect, test } from 'vitest'
import { bundleFor } from '../../scripts/lib/bundle.mjs'
import { createPage } from '../support/browser'

const STYLE = `
  .fade-leave-active { transition: opacity 1s }
  .fade-leave-to { opacity: 0 }
  ol { height: 100px; overflow: auto }`

describe.each(['vue2', 'vue3'])('%s', (vue) => {
  async function open() {
    const page = await createPage()
    await page.addStyleTag({ content: STYLE })
    await page.addScriptTag({ content: await bundleFor(vue, new URL('fixtures/page.mjs', import.meta.url)) })
    return page
  }

  test('the chart is disposed of once the page has faded out', async () => {
    const page = await open()
    await page.click('text=Leave')
    await page.waitForSelector('.chart', { state: 'detached' })
    expect(await page.evaluate(() => globalThis.calls)).toEqual([
      'fading, showing "chart"',
      'disposed of, out of the document',
    ])
  })

  test('the list is scrolled as it was left', async () => {
    const page = await open()
    await page.hover('ol')
    await page.mouse.wheel(0, 300)
    await page.waitForFunction(() => document.querySelector('ol').scrollTop === 300)
    await page.click('text=Switch')
    await page.waitForSelector('ol', { state: 'detached' })
    await page.click('text=Switch')
    expect(await page.$eval('ol', (list) => list.scrollTop)).toBe(300)
  })
})
