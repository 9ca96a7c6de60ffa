// The small app that each toolchain builds.
import { readFileSync } from 'node:fs'

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

/** A second copy of Vue would lose every Composition hook of this. */
export const EXPECTED =
  'setup, beforeCreate, onMounted, effect true, mounted, clean-up true, beforeDestroy, unmounted'

/** Opens the app, takes its child out with a click, and resolves to the hooks that ran and whatever went wrong. */
export async function useApp(browser, url, beforeClick) {
  const page = await browser.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'console',
    (message) => /warn|mismatch|lockstep/i.test(message.text()) && problems.push(message.text()),
  )
  try {
    await page.goto(url)
    await page.waitForFunction(() => globalThis.calls?.includes('mounted'), null, { timeout: 15_000 })
    problems.push(...((await beforeClick?.(page)) ?? []))
    await page.click('button')
    await page.waitForSelector('.child', { state: 'detached' })
    return [...(await page.evaluate(() => globalThis.calls)), ...problems].join(', ')
  } catch (error) {
    throw new Error([error.message, ...problems].join('\n'), { cause: error })
  } finally {
    await page.close()
  }
}
