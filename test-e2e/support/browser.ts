import { expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../scripts/lib/browser.mjs'

let browser

export const closeBrowser = async () => (await browser)?.close()

/**
 * A page in Chromium, for the length of the test. What is still in `page.problems` by then fails the test: an error,
 * a warning, or a request that left this machine.
 */
export async function createPage(options) {
  const page = await (await (browser ??= launchChromium())).newPage(options)
  const problems = []
  page.setDefaultTimeout(Number(process.env.E2E_TIMEOUT ?? 90_000))
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => /warn|error/.test(message.type()) && problems.push(message.text()))
  await page.route(
    ({ hostname }) => !['127.0.0.1', 'localhost', ''].includes(hostname),
    (route) => {
      problems.push(`a request to ${route.request().url()}`)
      return route.abort()
    },
  )
  onTestFinished(async () => {
    await page.close()
    if (!options?.allowsProblems) expect(problems, "the page's errors and warnings").toEqual([])
  })
  return Object.assign(page, { problems })
}

export async function openPage(url, options) {
  const page = await createPage(options)
  await page.goto(url)
  return page
}

/** Saves a picture of the page, if `SCREENSHOTS` names a folder. */
export async function saveScreenshot(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` })
}
