// Fails the build of Nuxt 2 for a moved page with an option that would do nothing. It may be what keeps visitors out.
import { existsSync, readFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { Compiler } from 'webpack'
import { loadCompiler } from '../files/compiler'
import type { Guests } from '../guests'
import { withSlashes } from '../packageSet'
import { NAME } from '../webpack/hooks'
import { findLostOptions, type SfcCompiler } from './lostOptions'

export function checkPages(compiler: Compiler, guests: Guests, pagesFolder: string): void {
  const { root } = guests
  const isMovedPage = (file: string): boolean =>
    withSlashes(file).startsWith(`${withSlashes(pagesFolder)}/`) &&
    /\.(vue|[jt]sx?)$/.test(file) &&
    guests.compiles(file)

  // The dev server compiles again after each edit, and most pages are then as they were.
  const checked = new Map<string, { source: string; problems: string[] }>()
  function problemsOf(file: string): string[] {
    const source = readFileSync(file, 'utf8')
    if (checked.get(file)?.source !== source)
      checked.set(file, {
        source,
        problems: findLostOptions(loadCompiler(root, 3) as SfcCompiler, file, source),
      })
    return checked.get(file)!.problems
  }

  compiler.hooks.afterCompile.tap(NAME, (compilation) => {
    if (compilation.compiler.isChild()) return
    for (const file of [...compilation.fileDependencies].filter(isMovedPage).filter(existsSync)) {
      for (const problem of problemsOf(file))
        compilation.errors.push(
          new Error(
            `[vue-lockstep] The page ${relative(root, file)} is in vue3.files, and ${problem}`,
          ) as never,
        )
    }
  })
}
