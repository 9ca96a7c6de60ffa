import { isVue2 } from '../../internals/major'
import type { App } from '../../internals/vm'
import type { Phase } from '../../internals/phases'
import type { Recorder } from './spy'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  /** Tells `record` of `setup`, of the creation hooks and of the hooks of `phases`, in every component of `app`. */
  traceApp(app: App, phases: Phase[], record: Recorder): void
}

export const traceApp: Adapter['traceApp'] = isVue2 ? vue2.traceApp : vue3.traceApp
