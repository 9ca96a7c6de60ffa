import {
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'

export const read = (path) => readFileSync(path, 'utf8')

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

/** A page that loads `script`. The icon spares the browser a request that would fail. */
export const htmlWith = (script = '') =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="app"></div>${script}`

export const htmlWithModule = (path) => htmlWith(`<script type="module" src="${path}"></script>`)

/** Copies an app quickly: the files of its packages become hard links, so they must be replaced and never edited. */
export function cloneApp(from, to, isInPackages = false) {
  mkdirSync(to, { recursive: true })
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)]
    if (entry.isDirectory()) cloneApp(source, target, isInPackages || entry.name === 'node_modules')
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target)
    else if (isInPackages && entry.name !== '.package-lock.json') linkSync(source, target)
    else copyFileSync(source, target)
  }
}
