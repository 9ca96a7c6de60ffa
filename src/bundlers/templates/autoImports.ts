// Some tools import the components and the directives that a template uses. In an app of Vue 2's they look for the
// calls of `_c` that Vue 2's compiler writes, and put the import in the place of the name.
import { findPackage } from '../../internals/packages'

/** Whether the app has such a tool, which would miss the templates of `major` in an app of the other. */
export function importsAutomatically(root: string, major: 2 | 3): boolean {
  return (
    !!findPackage('unplugin-vue-components', root) || (major === 3 && !!findPackage('vuetify-loader', root))
  )
}

/** It gives what a tool has put in, if anything. */
const HELPER = `// @ts-ignore
function _c(tag, data) { return data ? data.directives[0].def : typeof tag === 'string' ? undefined : tag }`

function offerInVue3(code: string): string {
  const offered = code
    .replace(/= _resolveComponent\(("[^"]+")/g, '= _c($1) || _resolveComponent($1')
    .replace(/= _resolveDirective\(("[^"]+")/g, '$&, _c(_c, { directives: [{ name: $1 }] })')
  return offered === code ? code : `${offered}\n${HELPER}`
}

/** In an app of Vue 3's, unplugin-vue-components looks for the calls that Vue 3's compiler writes. */
function offerInVue2(code: string): string {
  const offered = code.replace(/\b_c\(["']([A-Z][\w-]*|\w+-[\w-]+)["']/g, '_c(_resolveComponent("$1")')
  return offered === code ? code : `${offered}\nfunction _resolveComponent(tag) { return tag }`
}

/** Adds such a call for each name that `code`, which the compiler of `major` has written, resolves. No line moves. */
export const offerAutoImports = (code: string, major: 2 | 3): string =>
  (major === 3 ? offerInVue3 : offerInVue2)(code)
