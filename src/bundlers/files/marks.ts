// Tells the running app which major each exported component is written for. See entries/vue/vue2/marked.ts.
import { ENTRY } from '../specifiers'

const DEFAULT_EXPORT = /^export default(?!\s+(async\s+)?(function|class)\b)/m

/** It is as long as what it replaces, so the source map stays right. */
const DEFAULT_DECLARATION = 'const __comp ='

/** The names of the variables that the module declares and exports. */
function exportedNames(code: string): string[] {
  const declared = [...code.matchAll(/^export (?:const|let|var) ([\w$]+)/gm)].map(([, name]) => name)
  const listed = [...code.matchAll(/^export \{([^}]*)\}(?!\s*from)/gm)].flatMap(([, list]) => list.split(','))
  return [...declared, ...listed.flatMap((item) => /[\w$]+/.exec(item) ?? [])]
}

const DEFAULT_NAME = /^export default ([\w$]+);?\s*$/m

/** The names that the module imports. Those from a block of its own `.vue` file, which has a query, do not count. */
const importedNames = (code: string): string[] =>
  [...code.matchAll(/^import ([^'"]+) from ['"][^'"?]+['"]/gm)].flatMap(
    ([, clause]) => clause.replace(/[\w$*]+ as /g, '').match(/[\w$]+/g) ?? [],
  )

/** An old file must not import the entry, or a page without new files would load it. */
const MARK_VUE2 = `function (value) { if (value && typeof value === 'object' && (value.setup || value.render) && !value.__vueMajor) Reflect.defineProperty(value, '__vueMajor', { value: 2 }) }`

/** `code` is a module in plain JavaScript. Returns undefined if it cannot have a component. */
export function markExports(code: string, major: 2 | 3, isSfc: boolean): string | undefined {
  // A compiled `.vue` file of Vue 2's is known by its `_compiled` option.
  const mayHaveComponent = (isSfc && major === 3) || /\b(setup|render|define(Async)?Component)\b/.test(code)
  if (!mayHaveComponent) return undefined
  // What a file only passes on is not written for its major.
  const imported = importedNames(code)
  const hasDefault = DEFAULT_EXPORT.test(code) && !imported.includes(DEFAULT_NAME.exec(code)?.[1] ?? '')
  const names = [
    ...exportedNames(code).filter((name) => !imported.includes(name)),
    ...(hasDefault ? ['__comp'] : []),
  ]
  if (!names.length) return undefined
  return [
    // The semicolon stands before the import, which webpack 4 removes together with one that follows it.
    `${hasDefault ? code.replace(DEFAULT_EXPORT, DEFAULT_DECLARATION) : code}\n;`,
    major === 3 ? `import { markAsVue3 as __markAsVue3 } from '${ENTRY}'` : '',
    `;[${names.join(', ')}].forEach(${major === 3 ? '__markAsVue3' : MARK_VUE2})`,
    hasDefault ? 'export default __comp' : '',
  ].join('\n')
}

/** Whether `id` is a whole file of the app's own code, and not a block of one or an asset. */
export const isOwnScript = (id: string): boolean =>
  /\.(vue|[cm]?[jt]sx?)$/.test(id) && !/^\0|\?|node_modules|[\\/]dist[\\/]/.test(id)
