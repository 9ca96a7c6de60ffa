// Builds `dist/` and the stubs, unless nothing has changed since the last build.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { libraryLicences } from './bundle-libraries.mjs'
import { vueLicence } from './bundle-vue3.mjs'
import { ENTRIES, STUB_FOLDERS } from './entries.mjs'

const INPUTS = ['src', 'scripts/build', 'package-lock.json', 'tsconfig.json']
const OUTPUTS = ['dist', ...STUB_FOLDERS]
const LAST_BUILD = 'node_modules/.cache/vue-lockstep/last-build'

function filesIn(path) {
  if (path.endsWith('.json')) return [path]
  const found = readdirSync(path, { recursive: true, withFileTypes: true })
  return found.filter((each) => each.isFile()).map(({ parentPath, name }) => join(parentPath, name))
}

function hashOf(paths) {
  const hash = createHash('sha256')
  for (const file of paths.filter(existsSync).flatMap(filesIn).sort())
    hash.update(file).update(readFileSync(file))
  return hash.digest('hex')
}

function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

function writeStub(name) {
  const files = Object.entries(ENTRIES[name].stub).map(([field, file]) => [field, `../dist/${file}`])
  const manifest = {
    description: 'For webpack 4 and others that do not read `exports`',
    ...Object.fromEntries(files),
  }
  writeFile(`${name}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`)
}

async function build() {
  for (const folder of OUTPUTS) rmSync(folder, { recursive: true, force: true })
  STUB_FOLDERS.forEach(writeStub)
  cpSync('src/entries/vue/files', 'dist/vue', { recursive: true })
  for (const name of ['optionalVue2', 'optionalRenderer'])
    cpSync(`src/hosts/onVue3/${name}.cjs`, `dist/vue/${name}.cjs`)
  cpSync('src/entries/vue/optionalReactivity.cjs', 'dist/vue/optionalReactivity.cjs')
  writeFile(
    'dist/vue/LICENSE',
    `The files in this folder include Vue 3's runtime, under this licence.\n\n${vueLicence()}`,
  )
  writeFile('dist/LICENSES.md', libraryLicences())

  const bundle = (list) =>
    once(new Worker(new URL('worker.mjs', import.meta.url), { workerData: list }), 'exit')
  await Promise.all([bundle('CODE'), bundle('TYPES')])
}

const inputs = hashOf(INPUTS)
const isCurrent = existsSync(LAST_BUILD) && readFileSync(LAST_BUILD, 'utf8') === inputs + hashOf(OUTPUTS)
if (!isCurrent) {
  await build()
  writeFile(LAST_BUILD, inputs + hashOf(OUTPUTS))
}
