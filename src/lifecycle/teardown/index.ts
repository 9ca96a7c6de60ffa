// In order 'vue3', every `beforeUnmount` of a removed tree runs first: parents before
// children, with the elements still in the document. The `unmounted` hooks follow.
import { isVue2 } from '../../internals/major'
import { noop } from '../../internals/utils'
import type { Vm } from '../../internals/vm'
import * as vue2 from './vue2'

interface Adapter {
  /** Call in `beforeCreate`. */
  alignTeardown(vm: Vm): void
}

// Vue 3 does this by itself.
export const alignTeardown: Adapter['alignTeardown'] = isVue2 ? vue2.alignTeardown : noop

// For `timing/` and `border/`, which choose the moment of each half of a `$destroy` themselves. These are for Vue 2 alone.
export {
  alignTeardown as alignVue2Teardown,
  cachedPagesOf,
  endTeardown,
  isTearingDown,
  mayBeSpared,
  startTeardown,
} from './vue2'
