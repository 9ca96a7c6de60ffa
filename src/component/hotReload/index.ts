// Hot reload replaces a component with what its file now exports. If the file was wrapped from outside, the new one is too.
import type { Definition } from '../../internals/definition'
import { isVue2 } from '../../internals/major'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

export type Wrap = (definition: Definition) => Definition

interface Adapter {
  /** In development: `wrap(definition)`, done again at each hot reload. */
  wrapForHotReload(definition: Definition, wrap: Wrap): Definition
}

export const wrapForHotReload: Adapter['wrapForHotReload'] = isVue2
  ? vue2.wrapForHotReload
  : vue3.wrapForHotReload
