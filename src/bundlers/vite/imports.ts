// Vite does not ask a plugin about every import. On the server it leaves `vue` to Node, and an alias of `vue` comes
// ahead of all plugins. So the imports of a guest are changed in its code.
import type { Plugin } from 'vite'
import { lex } from '../files/marks'
import type { Guests } from '../guests'
import { packageNameIn } from '../packageSet'

function redirectImports(code: string, redirect: (specifier: string) => string | undefined): string {
  const [imports] = (code.includes('vue') && lex(code)) || [[]]
  return imports.reduceRight((text, { n: specifier, s: start, e: end, d: dynamicAt }) => {
    const replacement = specifier && dynamicAt === -1 && redirect(specifier)
    return replacement ? text.slice(0, start) + replacement.replace(/\\/g, '/') + text.slice(end) : text
  }, code)
}

const SCRIPT = /\.(vue|[cm]?[jt]sx?)($|\?(?!.*type=style))/

export function importsPlugin(guests: () => Guests): Plugin {
  let isServing = false
  function redirect(
    specifier: string,
    importer: string,
    isOnServer: boolean | undefined,
  ): string | undefined {
    const { vue2 } = guests()
    const target =
      isOnServer || packageNameIn(specifier) === 'vue' ? guests().redirect(specifier, importer) : undefined
    // The dev server cannot hand CommonJS to a module that it has not bundled, such as a package's `.vue` file.
    return isServing && target && target === vue2?.vue2File ? vue2.replacement('vue2') : target
  }
  return {
    name: 'vue-lockstep:imports',
    enforce: 'post',
    configResolved: ({ command }) => void (isServing = command === 'serve'),
    transform(given, id, { ssr } = {} as never) {
      if (!SCRIPT.test(id) || !(guests().vue2?.vue2File || guests().holds(id))) return null
      const code = redirectImports(given, (specifier) => redirect(specifier, id, ssr))
      return code === given ? null : { code, map: null }
    },
  }
}
