// The manual, followed to the letter.
import { basename } from 'node:path'
import { expect } from 'vitest'
import { tarball } from './apps'
import { run } from './commands'
import { read, writeFiles } from './files'

/** The blocks of code in `page`, from the heading `from` to the heading `to` or to the end. */
export function blocksIn(page, from, to) {
  const text = read(page)
  const [start, end] = [text.indexOf(from), to ? text.indexOf(to) : text.length]
  expect([start, end], `the headings "${from}" and "${to}" in ${page}`).not.toContain(-1)
  const blocks = text.slice(start, end).matchAll(/(?:<!-- (\S+) -->\n)?```(\w+)\n(.*?)```/gs)
  return [...blocks].map(([, file, language, code]) => ({ file, language, code }))
}

/** The package comes from the tarball. The others are the newest that the manual's ranges allow. */
function runShell(app, code, env) {
  const script = code.replace('npm install vue-lockstep', `npm install ${tarball}`)
  const settings = { npm_config_audit: 'false', npm_config_fund: 'false' }
  return run('sh', ['-ec', script], { cwd: app, env: { ...settings, ...env } })
}

export async function runCommands(app, blocks, env) {
  for (const { code } of blocks.filter(({ language }) => language === 'sh')) await runShell(app, code, env)
}

/** Follows a section from top to bottom: runs each shell block, and saves each other block under its file's name. */
export async function follow(app, ...section) {
  for (const { file, code } of blocksIn(...section)) {
    if (file) writeFiles(app, { [basename(file)]: code })
    else await runShell(app, code)
  }
}
