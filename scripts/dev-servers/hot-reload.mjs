import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withDevServer } from './servers.mjs'

const source = new URL('hot-reload', import.meta.url)

/** Removes the app's components, shows them again, and resolves to the hooks that ran. */
const toggle = (page) => page.evaluate(() => globalThis.toggle())

const lifeOf = (version) => [
  `${version} beforeUnmount`,
  `${version} destroyed`,
  `${version} setup`,
  `${version} beforeCreate`,
]

export async function checkHotReload(context, server, verifyEqual) {
  await withDevServer(context, server, { name: 'hot reload', source }, async (page, app) => {
    const address = page.url()
    await page.waitForSelector('text=first')
    const colors = () => page.$$eval('.styled', (all) => all.map((el) => getComputedStyle(el).color))
    verifyEqual('CSS modules work, wrapped in the file or outside', await colors(), [
      'rgb(255, 0, 0)',
      'rgb(255, 0, 0)',
    ])
    verifyEqual('a wrapped file runs both names', await toggle(page), lifeOf('first'))

    const file = join(app, 'src/Plain.vue')
    await page.evaluate(() => (globalThis.isSamePage = true))
    for (const [from, to] of [
      ['first', 'second'],
      ['second', 'third'],
    ]) {
      writeFileSync(file, readFileSync(file, 'utf8').replace(from, to))
      await page.waitForSelector(`text=${to}`)
      verifyEqual(`so does its ${to} version`, await toggle(page), lifeOf(to))
    }
    verifyEqual('the page was not reloaded', await page.evaluate(() => globalThis.isSamePage), true)

    await page.goto(`${address}?plugin`)
    await page.waitForSelector('text=third')
    verifyEqual(
      'under the plugin it runs both names',
      (await toggle(page)).slice(0, 2),
      lifeOf('third').slice(0, 2),
    )
    verifyEqual('the report has no false row', await page.evaluate(() => globalThis.reportRows()), [
      'Plain vue3-name beforeUnmount',
      'Plain vue2-name unmounted',
      'Plain creation-order beforeCreate',
      'WrapsItself creation-order beforeCreate',
    ])
  })
}
