import type { Vue2App } from '../../../internals/vue2'
import { watchCreation } from '../../vue2'
import { watchCalls } from './calls'
import { watchDataMerges } from './data'
import { watchEmits } from './emits'
import { watchInputs } from './inputs'
import { watchListeners } from './listeners'
import { watchOptions } from './options'
import { watchRouter } from './router'
import { watchTemplates } from './templates'
import { watchWatchers } from './watchers'

export function watchApp(Vue: Vue2App): void {
  watchCreation(Vue)
  watchListeners(Vue)
  watchCalls(Vue)
  watchWatchers(Vue)
  watchDataMerges(Vue)
  watchEmits(Vue)
  watchOptions(Vue)
  watchInputs(Vue)
  watchTemplates(Vue)
  watchRouter(Vue)
}
