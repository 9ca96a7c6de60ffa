// Some tools import the components and the directives that a template uses. In an app of Vue 2's they look for the
// calls of `_c` that Vue 2's compiler writes, and put the import in the place of the name.
import { findPackage } from '../../internals/packages'

const TOOLS = ['unplugin-vue-components', 'vuetify-loader']

export const importsAutomatically = (root: string): boolean => TOOLS.some((name) => findPackage(name, root))

/** It gives what a tool has put in, if anything. */
const HELPER = `// @ts-ignore
function _c(tag, data) { return data ? data.directives[0].def : typeof tag === 'string' ? undefined : tag }`

/** Adds such a call for each name that `code`, which Vue 3's compiler has written, resolves. No line moves. */
export function offerAutoImports(code: string): string {
  const offered = code
    .replace(/= _resolveComponent\(("[^"]+")/g, '= _c($1) || _resolveComponent($1')
    .replace(/= _resolveDirective\(("[^"]+")/g, '$&, _c(_c, { directives: [{ name: $1 }] })')
  return offered === code ? code : `${offered}\n${HELPER}`
}
