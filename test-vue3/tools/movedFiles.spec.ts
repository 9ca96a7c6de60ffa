// The parts of `vue3.files` that need no app. test-e2e/stages/ runs one.
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, win32 } from 'node:path'
import { resolveConfig } from 'vite'
import { afterAll, expect, test } from 'vitest'
import { writeFiles } from '../../test-e2e/support/files'
import { isWholeScript, markExports } from '../../src/bundlers/files/marks'
import { FilePatterns } from '../../src/bundlers/files/patterns'
import { Guests } from '../../src/bundlers/guests'
import { needsMajor, withSlashes } from '../../src/bundlers/packageSet'
import { lockstep } from '../../src/bundlers/vite'
import { expectRejected, expectWarning } from '../../test-shared/support/warnings'

const root = realpathSync(mkdtempSync(join(tmpdir(), 'lockstep-')))
afterAll(() => rmSync(root, { recursive: true }))
const FILES = ['src/main.js', 'src/a/One.vue', 'src/a/b/two.ts', 'src/ab/Three.vue']
writeFiles(root, Object.fromEntries(FILES.map((file) => [file, ''])))

test.each([
  [['src/a/**'], [1, 2]],
  [['./src/a'], [1, 2]],
  [['**/*.{vue,js}'], [0, 1, 3]],
  [['src/*/*.vue'], [1, 3]],
  [['src/**.vue'], [1, 3]],
  [['src/{a}/'], [1, 2]],
  [['src/a?'], [3]],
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

const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`)

test.each([
  '/*\nexport const old = 0\n*/\nexport const A = { setup() {} }',
  'const A = { setup() {} }, b = 1\nexport {\n  // first, the component\n  A, /* and */ b,\n}',
  'export const text = `\nexport default 1`, A = { setup() {} }',
  'export const one = { a: [1, 2] },\n  A = { setup() {} }',
  'export const { A } = { A: { setup() {} } }',
  'const b = 1; export const A = { setup() {} }; export default function () {}',
  'export const A = { setup() {} }\nexport /* it */ default A',
])('the exports of %j are found', async (source) => {
  const [marked, plain] = [await load(markExports(source, 2, false)), await load(source)]
  expect([marked.A.__vueMajor, marked.text, Object.keys(marked)]).toEqual([2, plain.text, Object.keys(plain)])
})

test("two files that pass on each other's exports still load", async () => {
  const source = (own, other) =>
    markExports(
      `import { ${other} } from './${other}.mjs'\nexport const ${own} = { setup() {} }\nexport { ${other} }`,
      2,
      false,
    )
  writeFiles(root, { 'cycle/A.mjs': source('A', 'B'), 'cycle/B.mjs': source('B', 'A') })
  const { A, B } = await import(join(root, 'cycle/A.mjs'))
  expect([A.__vueMajor, B.__vueMajor]).toEqual([2, 2])
})

test('a script with a query of its own is whole, and a block or an asset is not', () => {
  const ids = ['a.vue?chunk=a', 'a.ts', 'a.vue?vue&type=script', 'a.js?raw', 'a.js?worker', '\0a.js', 'a.css']
  expect(ids.filter(isWholeScript)).toEqual(['a.vue?chunk=a', 'a.ts'])
})

test('patterns in a monorepo under a folder named dist', () => {
  const [top, app] = [join(root, 'dist'), join(root, 'dist/apps/one')]
  const paths = [
    'node_modules/kit/a.js',
    'shared/A.vue',
    'apps/two/A.vue',
    'apps/one/dist/A.vue',
    'apps/one/[id] (new)/.a/A.vue',
    'apps/one/old/A.vue',
  ]
  writeFiles(top, Object.fromEntries(paths.map((path) => [path, ''])))
  symlinkSync(join(top, 'shared'), join(app, 'linked'))
  const majorsFor = (...files) => {
    const guests = new Guests({ packages: [], vue3: { files } }, app)
    return paths.map((path) => guests.majorOf(join(top, path)) ?? '-').join('')
  }
  expect(majorsFor('**', '!old')).toBe('-32332')
  expect(majorsFor('linked/**')).toBe('-32-22')
  expect(majorsFor('[id] (new)', '../two/*.vue')).toBe('-23-32')
  expect(majorsFor('**', '!linked')).toBe('-22333')
})

test('a pattern that leaves nothing out is named', () => {
  expect(() => new FilePatterns(['src/**', '!@/old'], root)).toThrow('"!@/old", which matches no file')
  expect(new FilePatterns(['src/**', '!src/gone'], root).matches(join(root, FILES[0]))).toBe(true)
  expectWarning(/"!src\/gone", which matches no file/)
})

test('a Windows path has one spelling', () => {
  expect(withSlashes(win32.join('c:', 'app', 'node_modules'))).toBe(withSlashes('C:/app/node_modules/'))
})

test.each([
  ['>=2.6.0', []],
  ['>=2.5 <3', [2]],
  ['~2.6.14', [2]],
  ['^2.7 || ^3.2', []],
  ['>=3.0.0-beta.2', [3]],
  ['3.0.0-rc.2', [3]],
  ['workspace:^3', []],
  [undefined, []],
])('the peer range %s needs the majors %j', (vue, majors) => {
  writeFiles(root, { 'peer/package.json': JSON.stringify({ peerDependencies: { vue } }) })
  expect([2, 3].filter((major) => needsMajor(join(root, 'peer'), major))).toEqual(majors)
})
