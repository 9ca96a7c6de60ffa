// The app's own files that the option `vue3.files` names.
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { fileOf, withSlashes } from '../packageSet'

const TOKENS: Record<string, string> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
  '{': '(?:',
  '}': ')',
}

/** A pattern also matches all that is inside a folder which it matches. */
function toRegExp(pattern: string): RegExp {
  const source = pattern.replace(/\*\*\/?|[*?{}]|,(?=[^{]*\})|[.+^$()|[\]]/g, (token) =>
    token === ',' ? '|' : (TOKENS[token] ?? `\\${token}`),
  )
  return RegExp(`^${source}(?:/|$)`)
}

function* filesIn(path: string): Generator<string> {
  for (const entry of readdirSync(path, { withFileTypes: true })) {
    if (!entry.isDirectory()) yield join(path, entry.name)
    else if (!/^(node_modules|\.git)$/.test(entry.name)) yield* filesIn(join(path, entry.name))
  }
}

export class FilePatterns {
  private readonly root: string
  private readonly included: RegExp[]
  private readonly excluded: RegExp[]

  constructor(patterns: string[], root: string) {
    this.root = realpathSync(root)
    const normalize = (pattern: string): string => withSlashes(relative(root, resolve(root, pattern))) || '**'
    this.excluded = patterns
      .filter((each) => each[0] === '!')
      .map((each) => toRegExp(normalize(each.slice(1))))
    this.included = patterns
      .filter((each) => each[0] !== '!')
      .map((each) => this.check(each, normalize(each)))
  }

  /** Whether the module `id` is one of these files, or a block of one. */
  matches(id: string): boolean {
    if (!this.included.length || id[0] === '\0' || id.includes('node_modules', this.root.length)) return false
    const path = this.pathOf(fileOf(id))
    return this.included.some((each) => each.test(path)) && !this.excluded.some((each) => each.test(path))
  }

  private pathOf(file: string): string {
    return withSlashes(relative(this.root, file))
  }

  private check(given: string, pattern: string): RegExp {
    const expression = toRegExp(pattern)
    const folder = join(this.root, /^([^*?{]*\/)?/.exec(pattern)![0])
    for (const file of existsSync(folder) ? filesIn(folder) : [])
      if (expression.test(this.pathOf(file))) return expression
    throw new Error(
      `[vue-lockstep] vue3.files has "${given}", which matches no file in ${this.root}. Correct the pattern, or take it out.`,
    )
  }
}
