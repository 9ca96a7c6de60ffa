// A loader that runs a loader of the other major's vue-loader, with that major's compiler.
import { offerAutoImports } from '../templates'
import { withComponentVariable, withOptionsForBlocks, withServerRegistration } from './likeVueLoader15'
import { loadVueLoader, type Part } from './vueLoader'

interface LoaderContext {
  rootContext?: string
  target?: string
  request: string
  resourceQuery: string
  loaders: { path: string }[]
  loaderIndex: number
  query: { part: Part; major: 2 | 3; root: string; offersImports: boolean }
  callback(error: Error | null, code?: string, ...rest: unknown[]): void
}

export default function guestLoader(this: LoaderContext, ...args: unknown[]): unknown {
  if (this.resourceQuery.includes('type=custom')) {
    const isOwn = this.loaders.map(({ path }) => path === this.loaders[this.loaderIndex].path)
    // vue-loader ignores a block that has no loader but itself, which it knows by its path.
    if (isOwn.every(Boolean)) return 'export default null'
    // With `experimentalInlineMatchResource`, it is both in the request and in a rule.
    if (isOwn.includes(true, this.loaderIndex + 1)) return args[0]
  }
  const { part, major, root, offersImports } = this.query
  const callback: LoaderContext['callback'] = (error, code, ...rest) =>
    this.callback(error, offersImports && code ? offerAutoImports(code, major) : code, ...rest)
  // An older thread-loader does not pass `rootContext` on, and vue-loader reads it.
  const context = Object.create(this, {
    rootContext: { value: this.rootContext ?? root },
    callback: { value: callback },
  })
  const vueLoader = loadVueLoader(root, major)
  const result = vueLoader.load(part).apply(context, args)
  // Only the module that vue-loader 17 writes for a whole file has this constant.
  if (typeof result !== 'string' || !result.includes('const __exports__ = ')) return result
  const code = withComponentVariable(withOptionsForBlocks(result))
  return this.target === 'node' ? withServerRegistration(code, vueLoader.hash(this.request)) : code
}
