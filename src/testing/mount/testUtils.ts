import * as installed from '@vue/test-utils'
import { isVue2 } from '../../internals/major'
import { checkTool, TEST_UTILS_1, TEST_UTILS_2 } from '../../internals/tools'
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

const tool = isVue2 ? TEST_UTILS_1 : TEST_UTILS_2

/** Test Utils does not export its version. Only its first major has `createLocalVue`. */
export function checkTestUtils(): void {
  checkTool('mount()', tool, 'createLocalVue' in installed ? '1.x' : '2.x')
}
