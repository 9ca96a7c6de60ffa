// Writes a kit's examples in the templates of the other major, and compares each page in Chromium with the same
// page on the kit's own Vue. Arguments, if any, pick kits by their start: `npm run test:kits -- element`.
// `KITS_DIR` names a folder to keep the installations and the screenshots in.
import { join } from 'node:path'
import { firstDifference, play } from '../ecosystem/play.mjs'
import { launchChromium } from '../lib/browser.mjs'
import { createChecklist } from '../lib/checklist.mjs'
import { createSandbox } from '../lib/sandbox.mjs'
import { buildKit, install } from './build.mjs'
import { KITS } from './kits.mjs'

const wanted = process.argv.slice(2)
const kits = KITS.filter(
  ({ name, version }) => !wanted.length || wanted.some((start) => `${name}@${version}`.startsWith(start)),
)
const folder = process.env.KITS_DIR ?? createSandbox().root

const browser = await launchChromium()
const { verify, finish } = createChecklist()
try {
  for (const kit of kits) {
    const app = install(
      join(folder, `for-vue${kit.major}`),
      KITS.filter(({ major }) => major === kit.major),
    )
    const builds = [await buildKit(app, kit, 2), await buildKit(app, kit, 3)]
    for (const [name, { steps }] of Object.entries(kit.scenes)) {
      const title = `${kit.name} ${kit.version}, ${name}`
      try {
        const [on2, on3] = await Promise.all(
          builds.map(({ folder, page }) =>
            play(
              browser,
              { folder, page: `${page}#${name}` },
              { steps, screenshot: join(app, `${page}-${name}.png`) },
            ),
          ),
        )
        const difference = firstDifference(on2.steps, on3.steps)
        const isAlive = new Set(on3.steps.map(String)).size > 1
        verify(
          isAlive && !difference,
          `${title}${difference ?? (isAlive ? '' : ': the steps change nothing')}`,
        )
      } catch (error) {
        verify(false, `${title}: ${error.message}`)
      }
    }
  }
} finally {
  await browser.close()
}
finish()
