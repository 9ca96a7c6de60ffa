// Each Vue here is a copy of a real build, in which one private field has another name.
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { runScenario } from './scenarios/run'

const require = createRequire(import.meta.url)
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lockstep-vues-')))
afterAll(() => rmSync(folder, { recursive: true }))

/** For each installed Vue, a build that is one file. */
const SOURCES = {
  vue2: readFileSync('node_modules/vue2/dist/vue.runtime.common.dev.js', 'utf8'),
  vue: `${readFileSync('node_modules/vue/dist/vue.runtime.global.js', 'utf8')}\nmodule.exports = Vue`,
}

function errorsOf(use, { major, name, change, mode }) {
  const file = join(folder, 'vue.cjs')
  writeFileSync(file, change(SOURCES[name]))
  const given = JSON.stringify({ major, use, builds: { [name]: file } })
  return runScenario('unsupportedVue.mjs', [given], mode)
}

const rename = (field) => (source) => source.replace(new RegExp(`\\b${field}\\b`, 'g'), `${field}Renamed`)

const refusal = (name, missing) =>
  `Error: [vue-lockstep] Vue ${require(`${name}/package.json`).version} is not supported: it has no ${missing}. ` +
  'Install Vue 2.7.8 to 2.7.16 or 3.2.47 to 3.6, or update vue-lockstep.'

test.each([
  ['onMounted', 'vue2', 'vue2', '_scope', 'development'],
  ['defineComponent', 'vue2', 'vue2', '_isMounted', 'development'],
  ['LockstepPlugin', 'vue2', 'vue2', 'effectScope', 'development'],
  ['onMounted', 'vue3', 'vue', 'bum', 'development'],
  ['defineComponent', 'vue3', 'vue', 'optionsCache', 'development'],
  ['LockstepPlugin', 'vue3', 'vue', 'scope', 'development'],
  ['Vue3Timing', 'vue2', 'vue2', '__patch__', 'production'],
  ['ref', 'vue2', 'vue2', 'cleanupDeps', 'production'],
  ['toHost', 'vue2', 'vue2', 'post', 'production'],
  ['fromVue2', 'vue3', 'vue', 'provides', 'production'],
  ['fromVue2', 'vue3', 'vue2', 'addDep', 'production'],
])(
  '%s in an app on %s gives one error if the package %s has no %s, in %s',
  (use, major, name, field, mode) => {
    expect(errorsOf(use, { major, name, change: rename(field), mode })).toEqual([refusal(name, field)])
  },
)

test('fromVue2 gives one error on a Vue 3 that schedules its effects in another way', () => {
  expect(errorsOf('fromVue2', { major: 'vue3', name: 'vue', change: rename('flags') })).toEqual([
    refusal('vue', 'known way to schedule an effect'),
  ])
})

test.each([
  ['Vue3Timing', 'vue2', 'vue2'],
  ['LockstepPlugin', 'vue3', 'vue'],
])('%s accepts a newer Vue that has the same fields', (use, major, name) => {
  const { version } = require(`${name}/package.json`)
  const change = (source) => source.replaceAll(version, `${version[0]}.9.0`)
  expect(errorsOf(use, { major, name, change })).toEqual([])
})
