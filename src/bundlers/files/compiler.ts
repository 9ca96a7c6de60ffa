// The compiler of the other major, which the app installs beside its own.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { findTool } from '../../internals/packages'
import { COMPILER_SFC, VUE_2 } from '../../internals/tools'

export const requireFrom = (folder: string): NodeRequire => createRequire(join(folder, 'package.json'))

/** That of Vue 3. */
export const compilerFolder = (root: string): string => findTool('vue3.files', COMPILER_SFC, root)

export function loadCompiler(root: string, major: 2 | 3): object {
  if (major === 2) return requireFrom(findTool('vue2.files', VUE_2, root))('./compiler-sfc')
  const folder = compilerFolder(root)
  const compiler: { registerTS?(load: () => unknown): void } = requireFrom(folder)(folder)
  // `vue/compiler-sfc` does this in a Vue 3 app. The compiler reads imported types through it.
  compiler.registerTS?.(() => requireFrom(root)('typescript'))
  return compiler
}
