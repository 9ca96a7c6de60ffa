// A loader for webpack 4 that lowers a file's syntax to what it can parse, with the app's own esbuild.
import { createRequire } from 'node:module'
import type * as Esbuild from 'esbuild'

interface LoaderContext {
  query: { esbuild: string }
  resourcePath: string
  async(): (error: Error | null, code?: string) => void
}

export default function es2019Loader(this: LoaderContext, source: string): void {
  const done = this.async()
  const { transform }: typeof Esbuild = createRequire(this.resourcePath)(this.query.esbuild)
  // webpack 4 splits at `import()`, so that must stay.
  transform(source, {
    target: 'es2019',
    supported: { 'dynamic-import': true },
    sourcefile: this.resourcePath,
  }).then(({ code }) => done(null, code), done)
}
