// Babel's config has the JSX of the app's own major. This loader runs ahead of Babel, and compiles the other's.
import { findTool } from '../../internals/packages'
import { JSX_FOR_VUE2, JSX_FOR_VUE3 } from '../../internals/tools'
import { requireFrom } from '../files/compiler'

interface LoaderContext {
  query: { root: string; major: 2 | 3 }
  resourcePath: string
  resourceQuery: string
  sourceMap?: boolean
  callback(error: null, code: string, map: unknown): void
}

interface Babel {
  parseSync(code: string, options: object): object
  traverse(ast: object, visitor: object): void
  transformFromAstSync(ast: object, code: string, options: object): { code: string; map: unknown }
}

export default function jsxLoader(this: LoaderContext, source: string, map: unknown): void {
  const id = this.resourcePath + this.resourceQuery
  // This spares most files the parser.
  if (!/<\/|\/>/.test(source) || /type=template|\.ts$|lang=ts\b/.test(id))
    return this.callback(null, source, map)

  const { root, major } = this.query
  const babel: Babel = requireFrom(root)('@babel/core')
  const syntax = ['jsx', 'decorators-legacy', ...(/\btsx\b/.test(id) ? ['typescript'] : [])]
  const options = {
    filename: this.resourcePath,
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: syntax },
  }
  const ast = babel.parseSync(source, options)
  let hasJsx = false
  babel.traverse(ast, { JSX: () => void (hasJsx = true) })
  if (!hasJsx) return this.callback(null, source, map)

  const folder = findTool(`The JSX of ${this.resourcePath}`, major === 3 ? JSX_FOR_VUE3 : JSX_FOR_VUE2, root)
  const maps = { sourceMaps: !!this.sourceMap, inputSourceMap: map || undefined }
  const result = babel.transformFromAstSync(ast, source, {
    ...options,
    ...maps,
    [major === 3 ? 'plugins' : 'presets']: [folder],
  })
  this.callback(null, result.code, result.map)
}
