import { markExports } from '../files/marks'

interface LoaderContext {
  query: { major: 2 | 3 }
  resourcePath: string
  callback(error: null, code: string, map: unknown): void
}

export default function markLoader(this: LoaderContext, code: string, map: unknown): void {
  const marked = markExports(code, this.query.major, this.resourcePath.endsWith('.vue'))
  this.callback(null, marked ?? code, map)
}
