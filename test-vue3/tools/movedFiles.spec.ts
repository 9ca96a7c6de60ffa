// The parts of `vue3.files` that need no app. test-e2e/stages/ runs one.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { resolveConfig } from 'vite'
import { afterAll, expect, test } from 'vitest'
import { writeFiles } from '../../test-e2e/support/files'
import { markExports } from '../../src/bundlers/files/marks'
import { FilePatterns } from '../../src/bundlers/files/patterns'
import { lockstep } from '../../src/bundlers/vite'
import { expectRejected } from '../../test-shared/support/warnings'

const root = realpathSync(mkdtempSync(join(tmpdir(), 'lockstep-')))
afterAll(() => rmSync(root, { recursive: true }))
const FILES = ['src/main.js', 'src/a/One.vue', 'src/a/b/two.ts', 'src/ab/Three.vue']
writeFiles(root, Object.fromEntries(FILES.map((file) => [file, ''])))

test.each([
  [['src/a/**'], [1, 2]],
  [['./src/a'], [1, 2]],
  [['**/*.{vue,js}'], [0, 1, 3]],
  [['src/*/*.vue'], [1, 3]],
  [
    ['src/**', '!src/main.js'],
    [1, 2, 3],
  ],
])('the patterns %j', (patterns, expected) => {
  const files = new FilePatterns(patterns, root)
  expect(FILES.filter((file) => files.matches(`${join(root, file)}?vue&type=style`))).toEqual(
    expected.map((at) => FILES[at]),
  )
})

test('an error names the fix', async () => {
  const start = (files) =>
    resolveConfig({ root, configFile: false, plugins: [lockstep({ vue3: { files } })] }, 'build')
  await expect(start(['src/c/**'])).rejects.toThrow('"src/c/**", which matches no file')
  await expect(start(['src/a/**'])).rejects.toThrow('npm install --save-dev @vue/compiler-sfc@3')
  expectRejected(() => lockstep({ vue3: { files: 'src' } }), 'vue3.files', 'a list of patterns')
})

test('a component that a file only passes on gets no mark from it', async () => {
  const kit = `data:text/javascript,${encodeURIComponent('export const A = { render() {} }; export default { render() {} }')}`
  const source = `import B, { A as C } from "${kit}"\nconst D = { render() {} }\nexport { C, D }\nexport default B`
  const module = await import(`data:text/javascript,${encodeURIComponent(markExports(source, 2, false))}`)
  expect([module.default, module.C, module.D].map((each) => each.__vueMajor)).toEqual([
    undefined,
    undefined,
    2,
  ])
})

test('vue2TransitionClasses needs templates to work on', () => {
  expectRejected(
    () => lockstep({ vue2TransitionClasses: true }),
    'vue2TransitionClasses',
    'true or false, beside vue2.packages or vue3.files',
  )
})

test("an old file's components are marked, and its other exports are left alone", async () => {
  const source =
    'export const A = { setup() {} }\nconst B = { render() {} }, n = 1\nexport { B as C, n }\nexport default { setup() {} }'
  const module = await import(`data:text/javascript,${encodeURIComponent(markExports(source, 2, false))}`)
  expect([module.A, module.C, module.default, module.n].map((each) => each.__vueMajor)).toEqual([
    2,
    2,
    2,
    undefined,
  ])
})
