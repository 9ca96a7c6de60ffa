// A loader that marks the components which a file exports with the major that it is written for.
import { isWholeScript, markExports } from '../files/marks'
import { ENTRY } from '../specifiers'

interface LoaderContext {
  query: { major: 2 | 3; isNuxt: boolean }
  resourcePath: string
  resourceQuery: string
  callback(error: null, code: string, map: unknown): void
}

/** Each moved file has this, so that a page without one does not load Vue 3. */
const FOR_NUXT = `;\nimport { supportNuxt as __supportNuxt } from '${ENTRY}'\n__supportNuxt()`

export default function markLoader(this: LoaderContext, code: string, map: unknown): void {
  if (!isWholeScript(this.resourcePath + this.resourceQuery)) return this.callback(null, code, map)
  const { major, isNuxt } = this.query
  const marked = markExports(code, major, this.resourcePath.endsWith('.vue'))
  this.callback(null, marked ? marked + (isNuxt && major === 3 ? FOR_NUXT : '') : code, map)
}
