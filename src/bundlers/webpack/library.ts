import type { Compiler } from 'webpack'
import { checkLibraryExternal, GLOBAL_NAMES } from '../library'
import { LIBRARY_EXTERNALS, replacementFor } from '../specifiers'
import { checkExternals, redirectRequests } from './hooks'

export function applyToLibrary(compiler: Compiler, allowExternal: string[] | undefined): void {
  redirectRequests(compiler, (request) =>
    request === 'vue-demi' ? 'vue-demi/lib/v3/index.cjs' : replacementFor(request),
  )
  checkExternals(compiler, (request) => checkLibraryExternal(request, compiler.context, allowExternal))

  const { options } = compiler
  // The second is webpack 4's name.
  const type = options.output.library?.type ?? (options.output as { libraryTarget?: string }).libraryTarget
  const externals = LIBRARY_EXTERNALS.map((id) =>
    type?.startsWith('umd')
      ? { [id]: { root: GLOBAL_NAMES[id] ?? id, amd: id, commonjs: id, commonjs2: id } }
      : id,
  )
  options.externals = [...externals, options.externals ?? []].flat()
}
