import type { Vue2App } from '../../../internals/vue2'
import { checking } from '../../guard'
import { inspectMoved } from '../../moved'
import { countComponent } from '../../progress'
import { watchCreation } from '../../vue2'
import { watchCalls } from './calls'
import { watchDataMerges } from './data'
import { watchEmits } from './emits'
import { watchInputs } from './inputs'
import { watchListeners } from './listeners'
import { watchOptions } from './options'
import { watchPrivateFields } from './privateFields'
import { watchRouter } from './router'
import { watchTemplates } from './templates'
import { watchWatchers } from './watchers'

export function watchApp(Vue: Vue2App): void {
  watchCreation(Vue)
  watchListeners(Vue)
  watchCalls(Vue)
  watchWatchers(Vue)
  watchDataMerges(Vue)
  watchPrivateFields(Vue)
  watchEmits(Vue)
  watchOptions(Vue)
  watchInputs(Vue)
  watchTemplates(Vue)
  watchRouter(Vue)
  Vue.mixin({
    created: checking(countComponent),
    // `vue-lockstep/vue` calls this for each component of a moved file.
    inspectMoved: checking(inspectMoved),
  })
}
