// A Rollup and Vite plugin that gives src/hosts/onVue2/ its own copy of Vue 3's runtime, from node_modules.
// The copy runs on our reactivity. No function body changes: see private-names.mjs for what does.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse } from 'acorn'
import MagicString from 'magic-string'
import { PRIVATE_NAMES } from './private-names.mjs'

const SOURCE = fileURLToPath(new URL('../../src/', import.meta.url)).replaceAll('\\', '/')
const ADAPTER = `${SOURCE}hosts/onVue2`
const PREFIX = '\0bundled:'

/** Vue expects the app's bundler to define these. A 2.7 app does not. */
const FEATURE_FLAGS = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
}

const fromVue = createRequire(createRequire(import.meta.url).resolve('vue/package.json'))
const folderOf = (name) => dirname(fromVue.resolve(`${name}/package.json`))

export const bundledFile = (name) => join(folderOf(name), `dist/${name.replace('@vue/', '')}.esm-bundler.js`)

/** The licence under which the bundled code comes. */
export const vueLicence = () => readFileSync(join(folderOf('@vue/runtime-core'), 'LICENSE'), 'utf8')

const declaredBy = (statement) => statement.id ?? statement.declarations?.[0].id

/** Exports and wraps the top-level names of `code` that `rows` lists. */
export function exposePrivateNames(code, rows, packageName) {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
  function find(name) {
    const statement = body.find((each) => declaredBy(each)?.name === name)
    if (statement) return statement
    throw new Error(`${packageName} no longer declares ${name}. Correct scripts/build/private-names.mjs.`)
  }

  const result = new MagicString(code)
  for (const [name, { wrapper, uses = [], exported }] of Object.entries(rows)) {
    const statement = find(name)
    uses.forEach(find)
    if (exported) result.append(`export { ${name} };\n`)
    if (!wrapper) continue

    const wrap = `wrap${name[0].toUpperCase()}${name.slice(1)}`
    const { start, end } = declaredBy(statement)
    result.overwrite(start, end, `${name}OfVue`)
    result.appendLeft(
      statement.end,
      `\nconst ${name} = /* @__PURE__ */ ${wrap}(${[`${name}OfVue`, ...uses]});`,
    )
    result.append(`import { ${wrap} } from ${JSON.stringify(`${ADAPTER}/runtime/${wrapper}.ts`)};\n`)
  }
  return result.toString()
}

export const bundleVue3 = () => ({
  name: 'bundle-vue3',
  enforce: 'pre',

  resolveId(specifier, importer = '') {
    if (!importer.includes(PREFIX) && !importer.replaceAll('\\', '/').startsWith(SOURCE)) return null
    if (specifier === '@vue/reactivity') return `${ADAPTER}/reactivity/index.ts`
    return specifier in PRIVATE_NAMES ? PREFIX + specifier : null
  },

  load(id) {
    if (!id.startsWith(PREFIX)) return null
    const name = id.slice(PREFIX.length)
    const flags = Object.entries(FEATURE_FLAGS).map(([flag, value]) => `const ${flag} = ${value};\n`)
    return (
      flags.join('') + exposePrivateNames(readFileSync(bundledFile(name), 'utf8'), PRIVATE_NAMES[name], name)
    )
  },
})
