// The recipes that need a real browser: a CSS transition that takes time, and an element that scrolls.
import { launchChromium } from '../lib/browser.mjs'
import { bundleFor } from '../lib/bundle.mjs'
import { createChecklist } from '../lib/checklist.mjs'

const STYLE = `
  .fade-leave-active { transition: opacity 1s }
  .fade-leave-to { opacity: 0 }
  ol { height: 100px; overflow: auto }`

const browser = await launchChromium()
const { verifyEqual, finish } = createChecklist()
try {
  for (const vue of ['vue2', 'vue3']) {
    const page = await browser.newPage()
    await page.addStyleTag({ content: STYLE })
    await page.addScriptTag({ content: await bundleFor(vue, new URL('page.mjs', import.meta.url)) })

    await page.click('text=Leave')
    await page.waitForSelector('.chart', { state: 'detached' })
    verifyEqual(
      `${vue}: the chart is disposed of once the page has faded out`,
      await page.evaluate(() => globalThis.calls),
      ['fading, showing "chart"', 'disposed of, out of the document'],
    )

    await page.hover('ol')
    await page.mouse.wheel(0, 300)
    await page.waitForFunction(() => document.querySelector('ol').scrollTop === 300)
    await page.click('text=Switch')
    await page.waitForSelector('ol', { state: 'detached' })
    await page.click('text=Switch')
    verifyEqual(
      `${vue}: the list is scrolled as it was left`,
      await page.$eval('ol', (list) => list.scrollTop),
      300,
    )
  }
} finally {
  await browser.close()
}
finish()
