// Vue 2 and its packages in the server's part of a Vue 3 app.
import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { findPackage, ownFile } from '../../internals/packages'
import { lex } from '../files/marks'
import type { Guests } from '../guests'
import { fileOf } from '../packageSet'
import type { Vue2Guests } from '../vue2Guests'

/** It takes the place of hosts/onVue3/optionalRenderer.cjs. */
const RENDERER = '\0vue-lockstep-server-renderer'

/** A build has no `require`. As an import, the renderer stays a package of its own, which a tool such as Nitro can trace. */
function rendererModule(root: string): string {
  if (!findPackage('vue-server-renderer', root)) return 'export default {}'
  const build = process.env.NODE_ENV === 'production' ? 'prod' : 'dev'
  return `import renderer from 'vue-server-renderer/build.${build}.js'\nexport default { load: () => renderer }`
}

/** The last result of the lexer says whether the code has an import or an export. */
const isCommonJs = (file: string): boolean =>
  /\.c?js$/.test(file) && lex(readFileSync(file, 'utf8'))?.[3] === false

/** Vue 2 reads this once. A kit may ask it while it loads, and otherwise look for `document`. */
const TELL_OF_SERVER = "process.env.VUE_ENV = 'server';"

/** The dev server cannot run CommonJS, so Node loads the file. `__vite_ssr_exportAll__` is how Vite compiles `export *`. */
function requiringModule(file: string, root: string, vue2: Vue2Guests): string {
  return `import { createRequire as __createRequire } from 'node:module'
${TELL_OF_SERVER}
const __require = __createRequire(${JSON.stringify(file)})
__require(${JSON.stringify(ownFile(root, 'redirect-require.cjs'))}).redirectRequire(${JSON.stringify(vue2.redirectsForNode())})
const __exports = __require(${JSON.stringify(file)})
export default __exports?.__esModule ? __exports.default : __exports
__vite_ssr_exportAll__({ ...__exports })`
}

export function serverPlugin(guests: () => Guests): Plugin {
  let isServing = false
  /** Vue 2's file, where this plugin has work to do. vitest hands CommonJS to Node by itself: see ./vitest.ts. */
  function vue2FileFor(options?: { ssr?: boolean }): string | undefined {
    const file = options?.ssr && !process.env.VITEST && guests().vue2?.vue2File
    return file ? fileOf(file) : undefined
  }
  return {
    name: 'vue-lockstep:server',
    enforce: 'pre',
    configResolved: ({ command }) => void (isServing = command === 'serve'),
    resolveId: (specifier, _, options) =>
      specifier === './optionalRenderer.cjs' && vue2FileFor(options) ? RENDERER : null,
    load(id, options) {
      const { root, vue2 } = guests()
      if (id === RENDERER) return rendererModule(root)
      if (!isServing || !vue2FileFor(options) || id.startsWith('\0')) return null
      const file = fileOf(id)
      const isOfVue2 =
        file === vue2FileFor(options) ||
        file.endsWith('/dist/vue/optionalVue2.cjs') ||
        vue2!.packages.holds(file)
      return isOfVue2 && isCommonJs(file) ? requiringModule(file, root, vue2!) : null
    },
    transform: (code, id, options) =>
      fileOf(id) === vue2FileFor(options) ? { code: TELL_OF_SERVER + code, map: null } : null,
  }
}
