// A loader that runs one of vue-loader 17's loaders with Vue 3's compiler.
import { loadVueLoader } from './vueLoader'

interface LoaderContext {
  rootContext: string
  query: { part: string }
}

export default function vue3Loader(this: LoaderContext, ...args: unknown[]): unknown {
  return loadVueLoader(this.rootContext).load(this.query.part).default.apply(this, args)
}
