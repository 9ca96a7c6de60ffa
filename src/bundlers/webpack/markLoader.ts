import { markExports } from '../files/marks'

interface LoaderContext {
  query: { major: 2 | 3 }
  resourcePath: string
  /** Only a block of a `.vue` file, or an asset, has one. */
  resourceQuery: string
  callback(error: null, code: string, map: unknown): void
}

export default function markLoader(this: LoaderContext, code: string, map: unknown): void {
  if (this.resourceQuery) return this.callback(null, code, map)
  const marked = markExports(code, this.query.major, this.resourcePath.endsWith('.vue'))
  this.callback(null, marked ?? code, map)
}
