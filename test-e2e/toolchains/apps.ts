// The two small apps that each toolchain builds.
import { read } from '../support/files'

export const fixture = (name) => read(new URL(`fixtures/${name}`, import.meta.url))

/** What fixtures/App.js logs. A second copy of Vue would lose every Composition hook of this. */
export const LIFE = [
  'setup',
  'beforeCreate',
  'onMounted',
  'effect true',
  'mounted',
  'clean-up true',
  'beforeDestroy',
  'unmounted',
]

export const waitForMount = (page) => page.waitForFunction(() => globalThis.calls?.includes('mounted'))

/** Takes the app's child out with a click, and resolves to the hooks that ran. */
export async function removeChild(page) {
  await waitForMount(page)
  await page.click('button')
  await page.waitForSelector('.child', { state: 'detached' })
  return page.evaluate(() => globalThis.calls)
}

/** Picks an option of vue-multiselect. */
export async function pickDocs(page) {
  await page.locator('.multiselect').dispatchEvent('focus')
  await page.click('.multiselect__option >> text=docs')
}

/** The files of a package that imports `@vue/reactivity`. */
export const UNTRACKED_PACKAGE = {
  'node_modules/untracked/package.json': '{ "name": "untracked", "version": "1.0.0" }',
  'node_modules/untracked/index.js': fixture('untracked.cjs'),
}
