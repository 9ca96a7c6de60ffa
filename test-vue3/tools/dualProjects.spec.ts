import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import * as entry from 'vue-lockstep/vitest'
import { expect, onTestFinished, test } from 'vitest'

const { dualProjects } = entry

function folderWith(packages) {
  const folder = mkdtempSync(join(tmpdir(), 'lockstep-projects-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, version] of Object.entries(packages)) {
    mkdirSync(join(folder, 'node_modules', name), { recursive: true })
    writeFileSync(join(folder, 'node_modules', name, 'package.json'), JSON.stringify({ version }))
  }
  return folder
}

test('the entry has one export, which gives two jsdom projects', () => {
  expect(Object.keys(entry)).toEqual(['dualProjects'])
  expect(dualProjects().map(({ test }) => [test.name, test.environment, test.include])).toEqual([
    ['vue2', 'jsdom', undefined],
    ['vue3', 'jsdom', undefined],
  ])
})

test("a major's options are added to the common ones", () => {
  const projects = dualProjects({
    include: ['a'],
    setupFiles: 'x',
    vue2: { include: ['b'], setupFiles: ['y'] },
  })
  expect(projects.map(({ test }) => [...test.include, ...test.setupFiles].join(''))).toEqual(['abxy', 'ax'])
})

test('all that is missing is in one error, with the command that installs it', () => {
  const packagesFrom = folderWith({})
  expect(() => dualProjects({ vue2: { packagesFrom, vue: 'old-vue' } })).toThrow(
    "npm pkg set 'overrides.vue2-test-utils.vue=$vue' && npm install --save-dev old-vue@npm:vue@2.7.16 " +
      'vue2-test-utils@npm:@vue/test-utils@1.3.6 vue-template-compiler@2.7.16\n',
  )
})

test('a package of the wrong major is named', () => {
  const packagesFrom = folderWith({ vue: '2.7.16', '@vue/test-utils': '2.4.11' })
  expect(() => dualProjects({ vue3: { packagesFrom } })).toThrow(
    /vue is 2\.7\.16, and must be 3\.x.*--save-dev vue@3\n/s,
  )
})

test('bad options are named', () => {
  expect(() => dualProjects({ source: 'vue2' })).toThrow("source must be 'vue3', or left out")
  expect(() => dualProjects('vue2')).toThrow(
    new TypeError(
      '[vue-lockstep] options must be an object, with any of: include, setupFiles, plugins, alias, source, vue2, vue3',
    ),
  )
  expect(() => dualProjects({ vue2: 'vue2' })).toThrow(new TypeError('[vue-lockstep] vue2 must be an object'))
})

test("under --root, the packages are looked for in vitest's root", () => {
  const { argv } = process
  const folder = folderWith({ vitest: '4.1.0' })
  onTestFinished(() => void (process.argv = argv))
  process.argv = [...argv.slice(0, 2), 'run', '--root', folder]
  expect(() => dualProjects()).toThrow(/vue2@npm:vue@2\.7/)
})

test.each([
  [{}, 'object'],
  [{ environment: 'node' }, 'undefined'],
])("the config's root holds the packages, and with %j, document is %s", (settings, type) => {
  const folder = folderWith({})
  const entryUrl = import.meta.resolve('vue-lockstep/vitest')
  mkdirSync(join(folder, 'app'))
  symlinkSync(resolve('node_modules'), join(folder, 'app/node_modules'))
  writeFileSync(
    join(folder, 'vitest.config.mjs'),
    `const { dualProjects } = await import(${JSON.stringify(entryUrl)} + '')
     export default { root: 'app', test: { ...${JSON.stringify(settings)}, globals: true, projects: dualProjects() } }`,
  )
  writeFileSync(
    join(folder, 'app/a.spec.js'),
    `import { version } from 'vue'
     test('prints', () => console.log('Vue ' + version[0] + ' ' + typeof document))`,
  )
  const { stdout, stderr } = spawnSync(
    'node',
    [resolve('node_modules/vitest/vitest.mjs'), 'run', '--reporter=verbose'],
    {
      cwd: folder,
      encoding: 'utf8',
    },
  )
  expect((stdout + stderr).match(/Vue \d \w+/g)?.sort() ?? stderr).toEqual([`Vue 2 ${type}`, `Vue 3 ${type}`])
})
