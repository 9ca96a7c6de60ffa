// A loader that runs one of vue-loader 17's loaders with Vue 3's compiler.
import { offerAutoImports } from '../templates'
import { loadVueLoader } from './vueLoader'

interface LoaderContext {
  rootContext?: string
  resourceQuery: string
  loaders: { path: string }[]
  loaderIndex: number
  query: { part: string; root: string; offersImports: boolean }
  callback(error: Error | null, code?: string, ...rest: unknown[]): void
}

/** The loader of a custom block gives a function. One that is made for Vue 2 writes to the `options` of its argument. */
const withOptionsForBlocks = (code: string): string =>
  code.replace(
    /\b(block\d+)\(script\)$/gm,
    "$1(new Proxy(script, { get: (_, key) => (key === 'options' ? script : script[key]) }))",
  )

export default function guestLoader(this: LoaderContext, ...args: unknown[]): unknown {
  if (this.resourceQuery.includes('type=custom')) {
    const isOwn = this.loaders.map(({ path }) => path === this.loaders[this.loaderIndex].path)
    // vue-loader ignores a block that has no loader but itself, which it knows by its path.
    if (isOwn.every(Boolean)) return 'export default null'
    // With `experimentalInlineMatchResource`, it is both in the request and in a rule.
    if (isOwn.includes(true, this.loaderIndex + 1)) return args[0]
  }
  const { part, root, offersImports } = this.query
  const callback: LoaderContext['callback'] = (error, code, ...rest) =>
    this.callback(error, offersImports && code ? offerAutoImports(code) : code, ...rest)
  // An older thread-loader does not pass `rootContext` on, and vue-loader reads it.
  const context = Object.create(this, {
    rootContext: { value: this.rootContext ?? root },
    callback: { value: callback },
  })
  const result = loadVueLoader(root).load(part).default.apply(context, args)
  return typeof result === 'string' ? withOptionsForBlocks(result) : result
}
