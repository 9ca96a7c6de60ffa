import { chainOf, type Definition, type Options } from '../internals/definition'
import type { Vm } from '../internals/vm'
import { definitionsOf, globalMixinsOf } from '../names'
import { isBuiltIn } from './inspect'

export interface Description {
  /** The same object for every instance of one component. */
  definition: object
  name: string
  /** The options that the user wrote for the component, and those of global mixins. */
  own: Options[]
  globals: Options[]
  isBuiltIn: boolean
}

/** The chain as it was before any translation. */
const writtenChain = (definition: Definition): Options[] =>
  chainOf(definition, (options) => options.lockstepSource ?? options)

export function describeInstance(vm: Vm): Description {
  const definitions = definitionsOf(vm)
  // The compiler of single-file components leaves the last two.
  const { name, __name, __file } = vm.$options as Record<string, string | undefined>
  return {
    definition: definitions[definitions.length - 1],
    name: name || __name || __file?.replace(/^.*[/\\]|\.\w+$/g, '') || 'Anonymous',
    own: definitions.flatMap(writtenChain),
    globals: globalMixinsOf(vm).flatMap(writtenChain),
    isBuiltIn: isBuiltIn(vm),
  }
}
