// Hot reload replaces a component with what its file now exports. If another file wrapped the old export, the new
// export is wrapped too.
import type { Definition } from '../../../internals/definition'
import { isVue2 } from '../../../internals/major'
import * as vue2 from './vue2'
import * as vue3 from './vue3'
import type { Wrap } from './wrap'

interface Adapter {
  /** In development: `wrap(definition)`, done again at each hot reload. */
  wrapForHotReload(definition: Definition, wrap: Wrap): Definition
}

export const wrapForHotReload: Adapter['wrapForHotReload'] = isVue2
  ? vue2.wrapForHotReload
  : vue3.wrapForHotReload
