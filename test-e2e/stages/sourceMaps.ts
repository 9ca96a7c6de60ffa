import { readdirSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { read } from '../support/files'

/** The file and the line that `text`, in a script of the build in `folder`, was made from. */
export function originalOf(folder, text) {
  const scripts = readdirSync(join(folder, 'assets')).map((name) => join(folder, 'assets', name))
  const script = scripts.find((path) => path.endsWith('.js') && read(path).includes(text))
  const lines = read(script).split('\n')
  const line = lines.findIndex((each) => each.includes(text))
  const map = JSON.parse(read(`${script}.map`))
  const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf(text))
  return `${originalSource}: ${map.sourcesContent[map.sources.indexOf(originalSource)].split('\n')[originalLine]}`
}
