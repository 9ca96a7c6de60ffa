// What the tools of a 2.7 app expect of the module that vue-loader writes for a `.vue` file, added to that of vue-loader 17.
import { lex } from '../files/marks'

/** The loader of a custom block gives a function. One that is made for Vue 2 writes to the `options` of its argument. */
export const withOptionsForBlocks = (code: string): string =>
  code.replace(
    /\b(block\d+)\(script\)$/gm,
    "$1(new Proxy(script, { get: (_, key) => (key === 'options' ? script : script[key]) }))",
  )

/** A loader that comes after vue-loader, such as that of Nuxt's components, adds code that reads `component`. */
export const withComponentVariable = (code: string): string =>
  code.replace(
    /^const __exports__ = .*$/m,
    '$&; var component = { exports: __exports__, options: __exports__ }',
  )

/**
 * For a server. The bundle renderer puts the styles of the components that it has rendered into the page, and links to
 * their chunks. `moduleId` is that of the file in the client's manifest.
 */
export function withServerRegistration(code: string, moduleId: string): string {
  const styles = lex(code)![0].flatMap(({ n }) =>
    n?.includes('type=style') ? `require(${JSON.stringify(n)})` : [],
  )
  // As in ../files/marks.ts, the semicolon stands before the import.
  return `${code};
import { inject as __inject, ssrContextKey as __ssrContextKey } from 'vue'
;[__exports__.setup].forEach(function (setup) {
  function register() {
    var context = __inject(__ssrContextKey, null)
    if (!context) return
    ;[${styles}].forEach(function (style) { if (style.__inject__) style.__inject__(context) })
    if (context._registeredComponents) context._registeredComponents.add('${moduleId}')
  }
  // Vue passes the second argument only to a function that names it.
  __exports__.setup = function (props, context) { register(); return setup && setup(props, context) }
})`
}
