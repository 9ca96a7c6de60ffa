// Runs published Vue 3 packages in a 2.7 app and in a Vue 3 app, in Chromium, and compares the two pages.
// Arguments, if any, pick packages by their start: `npm run test:ecosystem -- element`.
// `ECOSYSTEM_DIR` names a folder to keep the installation in.
import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium } from '../lib/browser.mjs'
import { createChecklist } from '../lib/checklist.mjs'
import { createSandbox, npmInstall, writeFiles } from '../lib/sandbox.mjs'
import { buildScene } from './build.mjs'
import { firstDifference, play } from './play.mjs'
import { PACKAGES } from './packages.mjs'

const wanted = process.argv.slice(2)
const rows = PACKAGES.filter(({ name }) => !wanted.length || wanted.some((start) => name.startsWith(start)))

const app = process.env.ECOSYSTEM_DIR ?? createSandbox().project('ecosystem', {})
if (!existsSync(join(app, 'node_modules'))) {
  mkdirSync(app, { recursive: true })
  const dependencies = Object.fromEntries(PACKAGES.map(({ name, version }) => [name, version]))
  writeFiles(app, {
    'package.json': JSON.stringify({
      dependencies: { ...dependencies, vue: '3.5.47', vue2: 'npm:vue@2.7.16' },
    }),
  })
  npmInstall(app, '--legacy-peer-deps', '--ignore-scripts')
}
rmSync(join(app, 'node_modules/vue-lockstep'), { recursive: true, force: true })
for (const path of ['package.json', 'dist'])
  cpSync(path, join(app, 'node_modules/vue-lockstep', path), { recursive: true })
// The scenes are Vue 3 code too, and so are a package of their own.
cpSync(new URL('scenes', import.meta.url), join(app, 'node_modules/scenes'), { recursive: true })
writeFiles(app, { 'node_modules/scenes/package.json': '{ "name": "scenes" }' })

const browser = await launchChromium()
const { verify, finish } = createChecklist()
try {
  for (const row of rows) {
    const title = `${row.name} ${row.version}`
    try {
      const [on2, on3] = await Promise.all(
        [2, 3].map(async (major) => play(browser, await buildScene(app, row, major), row)),
      )
      const difference = firstDifference(on2.steps, on3.steps)
      const isAlive = new Set(on3.steps.map(String)).size > 1
      verify(
        isAlive && !difference,
        `${title}: the same page and events through ${row.steps.length} steps${difference ?? ''}`,
      )

      // Those that plain Vue 3 cannot mount by themselves, for want of a parent or a prop, do not count.
      const names = Object.keys(on3.kit).filter((name) => !on3.kit[name].errors.length)
      const outcomeOf = ({ html, errors }) => [errors.join(), html]
      const faults = names.flatMap((name) => {
        const found = firstDifference([outcomeOf(on2.kit[name])], [outcomeOf(on3.kit[name])])
        return found ? `\n  ${name}${found}` : []
      })

      if (names.length)
        verify(!faults.length, `${title}: each of ${names.length} components mounts alike${faults.join('')}`)
    } catch (error) {
      verify(false, `${title}: ${error.message}`)
    }
  }
} finally {
  await browser.close()
}
finish()
