import { isVue2 } from '../../internals/major'
import type { Scope, Vm } from '../../internals/vm'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  /** Runs an effect of `vm`, so that `scope` gets all the watchers that it makes, and none of a component that it mounts. */
  runInScope<T>(scope: Scope, fn: () => T, vm?: Vm): T
}

export const runInScope: Adapter['runInScope'] = isVue2 ? vue2.runInScope : vue3.runInScope
