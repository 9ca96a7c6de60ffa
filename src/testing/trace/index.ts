// Apart from the adapter's index, so that the main entry never loads it.
import { isVue2 } from '../../internals/major'
import * as trace2 from './vue2'
import * as trace3 from './vue3'

export type { HookApi } from './spy'
export const traceApp = isVue2 ? trace2.traceApp : trace3.traceApp
