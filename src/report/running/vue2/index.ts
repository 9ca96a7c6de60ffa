import { hide } from '../../../internals/hidden'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { countComponent } from '../../progress'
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
  Vue.mixin({
    created: hide(function (this: Vue2Vm) {
      countComponent(this)
    }),
  })
}
