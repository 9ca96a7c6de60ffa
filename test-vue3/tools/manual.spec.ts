// Keeps the manual true to the code.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import exampleConfig from '../../examples/docs/vitest.config'

const read = (path) => readFileSync(path, 'utf8')
const matches = (text, pattern) => [...text.matchAll(pattern)]
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

describe.each(pages)('%s', (page) => {
  const text = read(page)

  test('each block of code is a file that tests run', () => {
    const blocks = matches(text, /(?:<!-- (\S+) -->\n)?```(?:js|ts|vue)\n(.*?)```/gs)
    expect(blocks.map(([, file, code]) => [file, code])).toEqual(
      blocks.map(([, file]) => [file, file && read(file)]),
    )
  })

  test('its links and scripts exist', () => {
    const links = matches(text, /\]\(([^)#:]+)(?:#[^)]*)?\)/g).map(([, link]) => join(dirname(page), link))
    const { scripts } = JSON.parse(read('package.json'))
    expect(links.filter((link) => !existsSync(link))).toEqual([])
    expect(matches(text, /npm run ([\w:-]+)/g).filter(([, name]) => !scripts[name])).toEqual([])
  })
})

test('the config for .vue files gives each project its compiler', () => {
  const names = exampleConfig.test.projects.map(({ plugins }) => plugins.at(-1).name)
  expect(names).toEqual(['vite:vue2', 'vite:vue'])
})

test('each row of the differences has a test of its name', () => {
  const specs = ['differences', 'server/render'].map((name) => read(`test-shared/${name}.spec.ts`)).join()
  const rows = matches(read('docs/differences.md'), /^\| \*\*(.+?)\*\*/gm).map(([, name]) => name)
  expect(rows.length).toBeGreaterThan(0)
  expect(
    rows.filter((name) => !specs.includes(`test('${name}'`) && !specs.includes(`test("${name}"`)),
  ).toEqual([])
})

test('each public export has a doc comment, and each value is in the API reference', () => {
  const entries = ['index', 'jest', 'nuxt', 'vue2', 'testing', 'timing', 'vite', 'vitest', 'webpack'].map(
    (name) => `dist/${name}.d.mts`,
  )
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const exported = entries.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
  )
  const declared = (symbol) => checker.getAliasedSymbol(symbol)
  const names = (symbols) => symbols.map(({ name }) => name)

  expect(exported.length).toBeGreaterThan(30)
  expect(
    names(exported.filter((symbol) => !declared(symbol).getDocumentationComment(checker).length)),
  ).toEqual([])
  const values = names(
    exported.filter((symbol) => declared(symbol).flags & ts.SymbolFlags.Value && symbol.name !== 'default'),
  )
  const hasExample = (symbol) =>
    declared(symbol)
      .getJsDocTags()
      .some(({ name }) => name === 'example')
  const isPublic = ({ name }) => !name.startsWith('__')
  expect(
    names(exported.filter(isPublic).filter((symbol) => values.includes(symbol.name) && !hasExample(symbol))),
  ).toEqual([])
  expect(values.filter((name) => !read('docs/api.md').includes(`\`${name}`))).toEqual([])
})

test('the manual names the Vue 3 that is bundled', () => {
  const { version } = JSON.parse(read('node_modules/@vue/runtime-core/package.json'))
  expect(read('docs/components.md')).toContain(`On 2.7 this release runs Vue ${version}:`)
})
