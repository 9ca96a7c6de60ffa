// Nuxt adds the result of `asyncData` to the option `data` of the Vue 2 component that stands for the page.
import * as vue3 from '#vue3'
import type { Vue2Instance, Vue3Instance } from '../../hosts'
import type { Options } from '../../internals/definition'
import type { Data } from '../../internals/utils'

function dataFrom({ data }: Options, self: unknown): Data {
  return (data as ((this: unknown, self: unknown) => Data) | undefined)?.call(self, self) ?? {}
}

/** When Nuxt keeps a page for another query or another parameter, it calls that option again, and sets each key. */
export const WITH_FRESH_DATA: Options = {
  data(this: Vue2Instance) {
    const page = this._vue3Instance as Vue3Instance | undefined
    return page?.isMounted ? dataFrom(page.proxy!.$options as Options, page.proxy) : {}
  },
}

export function takeAsyncData(instance: Vue3Instance): void {
  const vm = instance.parent?.islandVm
  if (!vm?.$options.asyncData) return
  const ofGlobalMixins = dataFrom(vm.$options._base!.options, vm)
  const loaded = Object.entries(dataFrom(vm.$options, vm)).filter(([name]) => !(name in ofGlobalMixins))
  const withLoaded = (own: object): object => Object.assign(own, Object.fromEntries(loaded))
  let data = withLoaded(vue3.reactive({}))
  // Vue's `applyOptions` sets this, ahead of the computed properties and the watchers.
  Object.defineProperty(instance, 'data', { get: () => data, set: (own) => (data = withLoaded(own)) })
}
