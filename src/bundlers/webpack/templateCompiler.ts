// Vue 3's template compiler with the transforms of ../templates/. vue-loader loads it by its path, which unlike a
// function also reaches the workers of thread-loader.
import { createRequire } from 'node:module'
import { withTransforms, type CompilerOptions, type TemplateOptions } from '../templates'

export interface Options extends CompilerOptions {
  /** `compiler` is the file of the real one. */
  lockstep: TemplateOptions & { compiler: string }
}

type Compiler = Record<'compile' | 'parse', (source: unknown, options: CompilerOptions) => unknown>

const compilerFor = ({ lockstep: { compiler } }: Options): Compiler => createRequire(compiler)(compiler)

export const compile = (source: unknown, options: Options): unknown =>
  compilerFor(options).compile(source, withTransforms(options, options.lockstep))

export const parse = (source: string, options: Options): unknown =>
  compilerFor(options).parse(source, options)
