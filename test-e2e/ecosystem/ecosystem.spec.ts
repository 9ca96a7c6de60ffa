// Published packages for Vue 3 give the same page in a 2.7 app as in a Vue 3 app.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { useApp } from '../support/apps'
import { read, writeFiles } from '../support/files'
import { expectSamePlay, inLines, ON_REAL_TIMERS } from '../support/scenes'
import { withBothVues } from '../support/setUps'
import { buildScene } from './build'
import { PACKAGES } from './packages.mjs'

const app = useApp(withBothVues(Object.fromEntries(PACKAGES.map(({ name, version }) => [name, version]))))

// The scenes are Vue 3 code too, and so are a package of their own.
beforeAll(() => {
  cpSync(new URL('scenes', import.meta.url), join(app(), 'node_modules/scenes'), { recursive: true })
  writeFiles(app(), { 'node_modules/scenes/package.json': '{ "name": "scenes" }' })
})

function documentedCount({ name, version }) {
  const row = read('docs/packages.md')
    .split('\n')
    .find((line) => line.startsWith(`| \`${name}\` | ${version} |`))
  return Number(row.split('|').at(-2))
}

/** What each component of the scene's kit gives when it is mounted alone. */
async function mountEach(page) {
  await page.mouse.move(899, 899)
  const results = Object.entries(await page.evaluate(() => globalThis.mountKit()))
  return Object.fromEntries(
    results.map(([name, { html, errors }]) => [name, { html: inLines(html), errors }]),
  )
}

test.each(PACKAGES)('$name $version', ON_REAL_TIMERS, async (row) => {
  const builds = await Promise.all([2, 3].map((major) => buildScene(app(), row, major)))
  const pages = await expectSamePlay(builds, row.steps)

  const [on2, on3] = await Promise.all(pages.map(mountEach))
  // Those that plain Vue 3 cannot mount by themselves, for want of a parent or a prop, do not count.
  const names = Object.keys(on3).filter((name) => !on3[name].errors.length)
  for (const name of names) expect.soft(on2[name], name).toEqual(on3[name])
  expect(names.length, 'the count in docs/packages.md').toBe(documentedCount(row))
})
