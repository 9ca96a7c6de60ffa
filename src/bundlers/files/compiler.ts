// Vue 3's compiler and its bundler plugin, which the app installs beside those of Vue 2.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { findPackage, manifestIn } from '../../internals/packages'

/** The folder of the first of `names` that is installed with at least the version `major`. */
export function findTool(names: string[], major: number, root: string, command: string): string {
  const folder = names
    .map((name) => findPackage(name, root))
    .find((each) => each && parseInt(manifestIn(each).version) >= major)
  if (folder) return folder
  throw new Error(`[vue-lockstep] vue3.files needs ${names[0]} ${major} or later in ${root}. Run: ${command}`)
}

export const requireFrom = (folder: string): NodeRequire => createRequire(join(folder, 'package.json'))

export function loadCompiler(root: string): object {
  const folder = findTool(['@vue/compiler-sfc'], 3, root, 'npm install --save-dev @vue/compiler-sfc@3')
  return requireFrom(folder)(folder)
}

/** What is added to the message of an error in a `.vue` file. */
export const compilerNote = (file: string, isNew: boolean): string =>
  `\n[vue-lockstep] Vue ${isNew ? 3 : 2}'s compiler took ${file}, which ${isNew ? 'matches' : 'does not match'} vue3.files.`
