// Vue 3's compiler and its bundler plugin, which the app installs beside those of Vue 2.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { findTool } from '../../internals/packages'
import { COMPILER_SFC } from '../../internals/tools'

export const requireFrom = (folder: string): NodeRequire => createRequire(join(folder, 'package.json'))

export const compilerFolder = (root: string): string => findTool('vue3.files', COMPILER_SFC, root)

export function loadCompiler(root: string): object {
  const folder = compilerFolder(root)
  const compiler: { registerTS?(load: () => unknown): void } = requireFrom(folder)(folder)
  // `vue/compiler-sfc` does this in a Vue 3 app. The compiler reads imported types through it.
  compiler.registerTS?.(() => requireFrom(root)('typescript'))
  return compiler
}

/** What is added to the message of an error in a `.vue` file. */
export const compilerNote = (file: string, isNew: boolean): string =>
  `\n[vue-lockstep] Vue ${isNew ? 3 : 2}'s compiler took ${file}, which ${isNew ? 'matches' : 'does not match'} vue3.files.`
