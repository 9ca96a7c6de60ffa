// The findings that show only while the app runs.
import { isVue2 } from '../../internals/major'
import type { App } from '../../internals/vm'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  watchApp(app: App): void
}

export const watchApp: Adapter['watchApp'] = isVue2 ? vue2.watchApp : vue3.watchApp
