import { withStaticServer } from '../lib/serve.mjs'

const ACTIONS = {
  click: (page, selector) => page.locator(selector).first().click(),
  hover: (page, selector) => page.locator(selector).first().hover(),
  type: (page, selector, text) => page.locator(selector).first().pressSequentially(text),
  press: (page, key) => page.keyboard.press(key),
  drag: (page, from, to) => page.dragAndDrop(from, to, { steps: 8, targetPosition: { x: 10, y: 35 } }),
}

/** Takes a scene through its steps. Returns the page and the events after each, and what each component of a kit gave. */
export const play = (browser, { folder, page: path }, { steps, screenshot }) =>
  withStaticServer(folder, async (url) => {
    const page = await browser.newPage({ viewport: { width: 900, height: 900 } })
    try {
      page.setDefaultTimeout(10_000)
      await page.route(
        (address) => !address.href.startsWith(url),
        (route) => route.abort(),
      )
      await page.addInitScript(() => (Math.random = () => 0.5))
      await page.goto(url + path)
      const record = () => page.evaluate(() => globalThis.record())
      const records = [await record()]
      for (const [action, ...args] of steps) {
        await ACTIONS[action](page, ...args).catch(({ message }) => {
          throw new Error(
            `${path}: ${action} ${args} failed after ${records.at(-1)[0]}\n${message.slice(0, 200)}`,
          )
        })
        records.push(await record())
      }
      if (screenshot) await page.screenshot({ path: screenshot })
      await page.mouse.move(899, 899)
      return { steps: records, kit: await page.evaluate(() => globalThis.mountKit()) }
    } finally {
      await page.close()
    }
  })

/** Describes where two lists of records part, if they do. */
export function firstDifference(on2, on3) {
  const step = on3.findIndex((record, index) => String(record) !== String(on2[index]))
  if (step === -1) return undefined
  const [a, b] = [String(on2[step]), String(on3[step])]
  const at = Math.max(0, [...b, ''].findIndex((character, index) => character !== a[index]) - 90)
  return `\n    after step ${step}, on 2.7: ${a.slice(at, at + 260)}\n    but on Vue 3:          ${b.slice(at, at + 260)}`
}
