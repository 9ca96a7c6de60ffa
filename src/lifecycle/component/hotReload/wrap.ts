import type { Definition } from '../../../internals/definition'

export type Wrap = (definition: Definition) => Definition
