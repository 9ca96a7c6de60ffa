// On Vue 3 an async component that fails to load is an error like any other. Vue 2 only logs it.
import { isVue2 } from '../../../internals/major'
import { noop } from '../../../internals/utils'
import type { Vm } from '../../../internals/vm'
import * as vue2 from './vue2'

interface Adapter {
  /** Call in `setup`. From then on such failures below the component reach the `errorCaptured` hooks. */
  reportLoadErrorsBelow(vm: Vm): void
}

export const reportLoadErrorsBelow: Adapter['reportLoadErrorsBelow'] = isVue2
  ? vue2.reportLoadErrorsBelow
  : noop
