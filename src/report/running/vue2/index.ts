import type { Vue2App } from '../../../internals/vue2'
import { watchCreation } from '../../vue2'
import { watchCalls } from './calls'
import { watchDataMerges } from './data'
import { watchEmits } from './emits'
import { watchListeners } from './listeners'
import { watchWatchers } from './watchers'

export function watchApp(Vue: Vue2App): void {
  watchCreation(Vue)
  watchListeners(Vue)
  watchCalls(Vue)
  watchWatchers(Vue)
  watchDataMerges(Vue)
  watchEmits(Vue)
}
