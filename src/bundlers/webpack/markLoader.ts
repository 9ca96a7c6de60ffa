import { isWholeScript, markExports } from '../files/marks'

interface LoaderContext {
  query: { major: 2 | 3 }
  resourcePath: string
  resourceQuery: string
  callback(error: null, code: string, map: unknown): void
}

export default function markLoader(this: LoaderContext, code: string, map: unknown): void {
  if (!isWholeScript(this.resourcePath + this.resourceQuery)) return this.callback(null, code, map)
  const marked = markExports(code, this.query.major, this.resourcePath.endsWith('.vue'))
  this.callback(null, marked ?? code, map)
}
