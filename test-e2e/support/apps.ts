// Apps outside the checkout, with the packed package. Each set-up is installed once, and each test gets a copy.
import { createHash } from 'node:crypto'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
} from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, inject, onTestFinished } from 'vitest'
import { npmInstall } from './commands'
import { cloneApp, writeFiles } from './files'

export const root = inject('root')
export const tarball = inject('tarball')

/** Waits until no other worker holds `lock`. Making a folder either succeeds or fails at once. */
async function acquire(lock) {
  for (;;) {
    try {
      return mkdirSync(lock)
    } catch (error) {
      if (error.code !== 'EEXIST') throw error
      await sleep(200)
    }
  }
}

/** The folder that `fill` has filled, once for all workers, for this `description`. */
export async function sharedFolder(description, fill) {
  const folder = join(
    root,
    createHash('sha256').update(JSON.stringify(description)).digest('hex').slice(0, 12),
  )
  await acquire(`${folder}.lock`)
  try {
    if (existsSync(folder)) return folder
    const unfinished = mkdtempSync(join(root, 'app-'))
    await fill(unfinished)
    renameSync(unfinished, folder)
    return folder
  } finally {
    rmdirSync(`${folder}.lock`)
  }
}

function writeManifest(folder, { dependencies, manifest }) {
  const all = { 'vue-lockstep': `file:${tarball}`, ...dependencies }
  writeFiles(folder, {
    'package.json': JSON.stringify({ name: 'app', private: true, ...manifest, dependencies: all }),
  })
}

/**
 * A set-up is either `{ dependencies, manifest, npmFlags }`, or `{ base, name, prepare }` for another set-up after
 * `prepare(app)`.
 */
const install = (setUp) =>
  sharedFolder(setUp, async (folder) => {
    if (setUp.base) {
      cloneApp(await install(setUp.base), folder)
      return setUp.prepare(folder)
    }
    writeManifest(folder, setUp)
    await npmInstall(folder, ...(setUp.npmFlags ?? []))
  })

const removeFolder = (folder) => rm(folder, { recursive: true, force: true, maxRetries: 5 })

/** An empty folder, for the length of the test. */
export function createFolder() {
  const folder = mkdtempSync(join(root, 'app-'))
  onTestFinished(() => removeFolder(folder))
  return folder
}

/** An app that is not installed yet, for a test of the install itself. */
export function createProject(setUp = {}) {
  const app = createFolder()
  writeManifest(app, setUp)
  return app
}

/** A set-up that an earlier run installed has that run's build of the package. */
function updatePackage(app) {
  for (const name of readdirSync(join(root, 'package'))) {
    const target = join(app, 'node_modules/vue-lockstep', name)
    rmSync(target, { recursive: true, force: true })
    cpSync(join(root, 'package', name), target, { recursive: true })
  }
}

/** Copies the installed `setUp` into the folder `app`. */
async function copyApp(setUp, app) {
  cloneApp(await install(setUp), app)
  if (process.env.E2E_DIR) updatePackage(app)
  return app
}

/** An installed app with `files`, for the length of the test. */
export async function createApp(setUp, files = {}) {
  const app = await copyApp(setUp, createFolder())
  writeFiles(app, files)
  return app
}

/** An installed app for all the tests of a file or a `describe`. The function that it returns gives its folder. */
export function useApp(setUp) {
  let app
  beforeAll(async () => {
    app = await copyApp(setUp, mkdtempSync(join(root, 'app-')))
    return () => removeFolder(app)
  })
  return () => app
}
