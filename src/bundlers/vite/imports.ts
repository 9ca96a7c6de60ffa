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

export const importsPlugin = (guests: () => Guests): Plugin => ({
  name: 'vue-lockstep:imports',
  enforce: 'post',
  transform(given, id, { ssr } = {} as never) {
    if (!SCRIPT.test(id) || !guests().holds(id)) return null
    const code = redirectImports(given, (specifier) =>
      ssr || packageNameIn(specifier) === 'vue' ? guests().redirect(specifier, id) : undefined,
    )
    return code === given ? null : { code, map: null }
  },
})
