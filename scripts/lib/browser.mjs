import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

/** Starts the machine's own Chromium, headless. */
export function launchChromium() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  )
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync)
  if (!executablePath) throw new Error('Chromium was not found. Put it on PATH, or set CHROMIUM to its path.')
  return chromium.launch({ executablePath, args: ['--disable-quic'] })
}

/** Resolves to what `use` gives, followed by the page's errors and warnings. */
export async function inPage(browser, url, use) {
  const page = await browser.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => /warn|error/.test(message.type()) && problems.push(message.text()))
  try {
    await page.goto(url)
    return [...(await use(page)), ...problems]
  } catch (error) {
    throw new Error([error.message, ...problems].join('\n'), { cause: error })
  } finally {
    await page.close()
  }
}
