// A loader that runs one of vue-loader 17's loaders with Vue 3's compiler.
import { loadVueLoader } from './vueLoader'

interface LoaderContext {
  rootContext?: string
  query: { part: string; root: string }
}

export default function vue3Loader(this: LoaderContext, ...args: unknown[]): unknown {
  const { part, root } = this.query
  // An older thread-loader does not pass `rootContext` on, and vue-loader reads it.
  const context = this.rootContext ? this : Object.create(this, { rootContext: { value: root } })
  return loadVueLoader(root).load(part).default.apply(context, args)
}
