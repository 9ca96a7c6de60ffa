import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

/** Starts the machine's own Chromium. The headless shell is tried first, since it opens a page much faster. */
export function launchChromium(...args) {
  const onPath = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'].flatMap(
    (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  )
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync)
  if (!executablePath) throw new Error('Chromium was not found. Put it on PATH, or set CHROMIUM to its path.')
  return chromium.launch({ executablePath, args: ['--disable-quic', ...args] })
}
