// Tells the running app which major each exported component is written for. See entries/vue/vue2/marked.ts.
import { parse, type ExportSpecifier, type ImportSpecifier } from 'es-module-lexer/js'
import { ENTRY } from '../specifiers'

/** It is as long as `export default`, so the source map stays right. */
const DEFAULT_DECLARATION = 'const __comp ='

const withoutComments = (code: string): string => code.replace(/\/\*[^]*?\*\/|\/\/.*/g, '')

/** The names that the module imports. Those from a block of its own `.vue` file, which has a query, do not count. */
function importedNames(code: string, imports: readonly ImportSpecifier[]): string[] {
  return imports
    .filter(({ d, n, ss }) => d === -1 && !n?.includes('?') && code.startsWith('import', ss))
    .flatMap(
      ({ ss, s }) =>
        withoutComments(code.slice(ss, s))
          .replace(/[\w$*]+\s+as\s/g, '')
          .match(/[\w$]+/g) ?? [],
    )
}

/** The statement `export default`, if it has an expression that is not merely an imported name. */
function findOwnDefault(
  code: string,
  exports: readonly ExportSpecifier[],
  imported: string[],
): ExportSpecifier | undefined {
  const found = exports.find(
    ({ n, ss, s }) => n === 'default' && withoutComments(code.slice(ss, s)).trim() === 'export',
  )
  if (!found) return undefined
  const rest = withoutComments(code.slice(found.e, found.e + 500))
  const [, name] = /^\s*([\w$]+)[ \t]*(?:[;\r\n]|$)/.exec(rest) ?? []
  return /^\s*(async\s+)?(function|class)\b/.test(rest) || imported.includes(name) ? undefined : found
}

/** Code that is not plain JavaScript yet gets its error from the bundler. */
export function lex(code: string): ReturnType<typeof parse> | undefined {
  try {
    return parse(code)
  } catch {
    return undefined
  }
}

/** An old file must not import the entry, or a page without new files would load it. */
const MARK_VUE2 = `function (value) { if (value && typeof value === 'object' && (value.setup || value.render || value.template) && !value.__vueMajor) Reflect.defineProperty(value, '__vueMajor', { value: 2 }) }`

const MAY_HAVE_COMPONENT = /\b(setup|render|define(Async)?Component|before(Enter|Each))\b|\btemplate:/

/** `code` is a module in plain JavaScript. Returns undefined if it cannot have a component. */
export function markExports(code: string, major: 2 | 3, isSfc: boolean): string | undefined {
  // A compiled `.vue` file of Vue 2's is known by its `_compiled` option.
  const mayHaveComponent = (isSfc && major === 3) || MAY_HAVE_COMPONENT.test(code)
  const [imports, exports] = (mayHaveComponent && lex(code)) || [[], []]
  // What a file only passes on is not written for its major. In an import cycle it may not even exist yet.
  const imported = importedNames(code, imports)
  const ownDefault = findOwnDefault(code, exports, imported)
  const declared = exports.flatMap((each) =>
    each !== ownDefault && each.ln && !imported.includes(each.ln) ? each.ln : [],
  )
  const names = [...declared, ...(ownDefault ? ['__comp'] : [])]
  // A file that only adds a guard must still start the check of guards.
  if (major === 3 && !names.length && mayHaveComponent && code.includes('beforeEach')) names.push('null')
  if (!names.length) return undefined
  return [
    // The semicolon stands before the import, which webpack 4 removes together with one that follows it.
    `${ownDefault ? code.slice(0, ownDefault.ss) + DEFAULT_DECLARATION + code.slice(ownDefault.e) : code}\n;`,
    major === 3 ? `import { markAsVue3 as __markAsVue3 } from '${ENTRY}'` : '',
    `;[${names.join(', ')}].forEach(${major === 3 ? '__markAsVue3' : MARK_VUE2})`,
    ownDefault ? 'export default __comp' : '',
  ].join('\n')
}

/** The same for a CommonJS module that Babel has written. There, what a file only passes on is a getter. */
export function markCommonJs(code: string, major: 2 | 3): string {
  const mark = major === 3 ? `require('${ENTRY}').markAsVue3` : MARK_VUE2
  const values =
    'Object.values(Object.getOwnPropertyDescriptors(Object(module.exports))).map(({ value }) => value)'
  return MAY_HAVE_COMPONENT.test(code) ? `${code}\n;${values}.forEach(${mark})` : code
}

/** Whether `id` is a whole script, and not a block of a `.vue` file or an asset. */
export const isWholeScript = (id: string): boolean =>
  /^[^\0?]*\.(vue|[cm]?[jt]sx?)($|\?)/.test(id) && !/[?&](vue|raw|url|inline|(shared)?worker)\b/.test(id)
