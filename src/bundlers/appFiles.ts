// The major that each of an app's own files is written for.
import { relative } from 'node:path'
import { warn } from '../internals/dev'
import { FilePatterns } from './files/patterns'
import type { AppOptions } from './options'
import { fileOf, withSlashes } from './packageSet'

export class AppFiles {
  private readonly vue2: FilePatterns
  private readonly vue3: FilePatterns
  /** Whether the options say which files are old. Each `.vue` file must then be in one of the lists. */
  readonly namesOld: boolean
  private readonly unlisted = new Set<string>()

  constructor(
    { vue2, vue3 }: AppOptions,
    private readonly root: string,
    private readonly hostMajor: 2 | 3,
  ) {
    this.namesOld = !!vue2?.files
    this.vue2 = new FilePatterns(vue2?.files ?? [], root, 'vue2.files')
    // In a Vue 3 app with no old files, `vue3.files` may name folders that have long gone.
    this.vue3 = new FilePatterns((hostMajor === 2 || this.namesOld ? vue3?.files : []) ?? [], root)
    this.vue2.checkApartFrom(this.vue3)
  }

  /** The major whose list has the module `id`, or the file of which it is a block. */
  listedFor(id: string): 2 | 3 | undefined {
    if (this.vue3.matches(id)) return 3
    return this.vue2.matches(id) ? 2 : undefined
  }

  /** A file in no list has the host's major. A package has none, and neither has what a build has made. */
  majorOf(id: string): 2 | 3 | undefined {
    const folders = withSlashes(relative(this.root, fileOf(id))).split('/')
    const isOwn = !folders.includes('node_modules') && !folders.includes('dist')
    return this.listedFor(id) ?? (isOwn ? this.hostMajor : undefined)
  }

  warnIfUnlisted(id: string): void {
    const file = fileOf(id)
    if (!this.namesOld || !file.endsWith('.vue') || this.unlisted.has(file)) return
    if (this.listedFor(id) || !this.majorOf(id)) return
    this.unlisted.add(file)
    warn(
      `${file} matches neither vue2.files nor vue3.files, so its major changes with the installed Vue. Add it to one of them.`,
    )
  }
}
