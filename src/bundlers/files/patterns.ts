// The app's own files that the option `vue2.files` or `vue3.files` names.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import picomatch from 'picomatch'
import { warn } from '../../internals/dev'
import { fileOf, withSlashes } from '../packageSet'

type Matcher = (path: string) => boolean

/** Only `*`, `**`, `?` and `{a,b}` have a meaning. A pattern also matches all that is inside a folder which it matches. */
function createMatcher(pattern: string): Matcher {
  const glob = pattern
    .replace(/[[\]()+@!|^$]/g, '\\$&')
    .replace(/\{([^{},]*)\}/g, '$1')
    // picomatch lets `**` cross folders only where it stands alone.
    .replace(/(^|\/)\*\*(?=[^/])/g, '$1**/*')
  return picomatch([glob, `${glob}/**`], { dot: true })
}

export class FilePatterns {
  private readonly root: string
  private readonly included: Matcher[]
  private readonly excluded: Matcher[]
  /** Bundlers know a file by its real path. For each link that the patterns reach, this has its path from the root. */
  private readonly links = new Map<string, string>()

  /** The files that the patterns had when they were read. */
  private readonly found: string[] = []

  constructor(
    patterns: string[],
    root: string,
    private readonly optionName = 'vue3.files',
  ) {
    this.root = realpathSync(root)
    const normalize = (pattern: string): string => withSlashes(relative(root, resolve(root, pattern))) || '**'
    this.included = patterns
      .filter((each) => each[0] !== '!')
      .map((each) => this.include(each, normalize(each)))
    this.excluded = patterns
      .filter((each) => each[0] === '!')
      .map((each) => this.exclude(each, normalize(each.slice(1))))
  }

  /** Whether the module `id` is one of these files, or a block of one. */
  matches(id: string): boolean {
    if (!this.included.length || id[0] === '\0') return false
    const paths = this.pathsOf(fileOf(id))
    const isIn = (matchers: Matcher[]): boolean =>
      matchers.some((matches) => paths.some((path) => matches(path)))
    return !paths[0].split('/').includes('node_modules') && isIn(this.included) && !isIn(this.excluded)
  }

  /** Throws if `other` has one of these files too. */
  checkApartFrom(other: FilePatterns): void {
    const isInBoth = (path: string): boolean =>
      [this, other].every((each) => each.matches(realpathSync(join(this.root, path))))
    const shared = this.found.find(isInBoth)
    if (shared)
      throw new Error(
        `[vue-lockstep] ${shared} matches both ${this.optionName} and ${other.optionName}. Leave it out of one, with a pattern that starts with "!".`,
      )
  }

  /** Its path from the root, and those that lead to it through a link. */
  private pathsOf(file: string): string[] {
    const links = [...this.links].filter(([, target]) => file === target || file.startsWith(`${target}/`))
    return [
      withSlashes(relative(this.root, file)),
      ...links.map(([link, target]) => link + file.slice(target.length)),
    ]
  }

  /** The files at or below `path`, which like them is from the root. Notes the links on the way. */
  private filesAt(path: string, seen = new Set<string>()): string[] {
    const file = join(this.root, path)
    if (!existsSync(file)) return []
    const real = withSlashes(realpathSync(file))
    if (!this.pathsOf(real).includes(path) && path) this.links.set(path, real)
    if (!statSync(file).isDirectory()) return [path]
    if (seen.has(real)) return []
    seen.add(real)
    const names = readdirSync(file).filter((name) => !/^(node_modules|\.git)$/.test(name))
    return names.flatMap((name) => this.filesAt(path ? `${path}/${name}` : name, seen))
  }

  private filesOf(pattern: string, matches: Matcher): string[] {
    const [, folder = ''] = /^([^*?{]*)(?:\/|$)/.exec(pattern) ?? []
    return this.filesAt(folder).filter((path) => matches(path))
  }

  private include(given: string, pattern: string): Matcher {
    const matches = createMatcher(pattern)
    const files = this.filesOf(pattern, matches)
    if (!files.length) throw new Error(`[vue-lockstep] ${this.describeUnused(given)}`)
    for (const file of files) this.found.push(file)
    return matches
  }

  /** The files that a pattern left out may all have moved by now, so that alone is no error. */
  private exclude(given: string, pattern: string): Matcher {
    const matches = createMatcher(pattern)
    if (this.filesOf(pattern, matches).length) return matches
    if (/^[@~#]/.test(pattern))
      throw new Error(
        `[vue-lockstep] ${this.describeUnused(given)} A pattern is a path from there, and knows no alias.`,
      )
    warn(this.describeUnused(given))
    return matches
  }

  private describeUnused(given: string): string {
    return `${this.optionName} has "${given}", which matches no file in ${this.root}. Correct the pattern, or take it out.`
  }
}
