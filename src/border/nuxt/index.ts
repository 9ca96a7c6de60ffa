// Nuxt 2's options in a component of Vue 3. Those that Nuxt reads during a navigation are in ../router/pageOptions.ts.
import type { Vue3Instance } from '../../hosts'
import { FETCH_OPTIONS } from '../../internals/optionNames'
import { pageMixins } from '../router/pageOptions'
import { servedOptions } from '../tree/pluginOptions'
import { takeAsyncData, WITH_FRESH_DATA } from './asyncData'
import { serveFetchAndHead } from './fetchAndHead'

/** Call once. Returns what must be called for each instance of Vue 3, before its options are applied. */
export function serveNuxt(): (instance: Vue3Instance) => void {
  servedOptions.push('head', ...FETCH_OPTIONS)
  pageMixins.push(WITH_FRESH_DATA)
  return (instance) => {
    takeAsyncData(instance)
    serveFetchAndHead(instance)
  }
}
