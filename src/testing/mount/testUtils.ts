import { isVue2 } from '../../internals/major'
import type { ResolvedOptions } from './options'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  /** Returns the wrapper of the running major's Test Utils, with an `unmount` that also clears up the page. */
  mountWithTestUtils(component: object, options: ResolvedOptions): object
}

export const mountWithTestUtils: Adapter['mountWithTestUtils'] = isVue2
  ? vue2.mountWithTestUtils
  : vue3.mountWithTestUtils
