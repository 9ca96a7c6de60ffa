// A loader that runs a loader of the other major's vue-loader, with that major's compiler.
import { offerAutoImports } from '../templates'
import { loadVueLoader, type Part } from './vueLoader'

interface LoaderContext {
  rootContext?: string
  resourceQuery: string
  loaders: { path: string }[]
  loaderIndex: number
  query: { part: Part; major: 2 | 3; root: string; offersImports: boolean }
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
  const { part, major, root, offersImports } = this.query
  const callback: LoaderContext['callback'] = (error, code, ...rest) =>
    this.callback(error, offersImports && code ? offerAutoImports(code, major) : code, ...rest)
  // An older thread-loader does not pass `rootContext` on, and vue-loader reads it.
  const context = Object.create(this, {
    rootContext: { value: this.rootContext ?? root },
    callback: { value: callback },
  })
  const result = loadVueLoader(root, major).load(part).apply(context, args)
  return typeof result === 'string' ? withOptionsForBlocks(result) : result
}
