// Nuxt serves `fetch` and `head` with global mixins of Vue 2's. So a component of Vue 3 that has one of them gets a child
// of Vue 2's, which is never mounted. The child shares the component's data, and calls its options.
import * as host from '#host'
import * as vue3 from '#vue3'
import { islandVmOf, type Vue2Instance, type Vue3Instance } from '../../hosts'
import type { Options } from '../../internals/definition'
import { isDev } from '../../internals/dev'
import { FETCH_OPTIONS } from '../../internals/optionNames'
import { forwardProperty } from '../../internals/override'
import { isFunction, memoize, toArray, type Handler } from '../../internals/utils'
import { callHook } from '../../internals/vue2'
import { firstElementOf } from '../server/hydration'
import { writtenOptions } from '../tree/pluginOptions'
import { standInOf } from '../tree/vue3AsVue2'

/** A `fetch` with a parameter is the older kind, which Nuxt calls during a navigation. */
const fetches = ({ fetch }: Options): boolean => isFunction(fetch) && !fetch.length

function boundOptions(written: Options, self: unknown): Options {
  const names = ['head', ...(fetches(written) ? FETCH_OPTIONS : [])]
  const bound = (value: unknown): unknown => (isFunction(value) ? value.bind(self) : value)
  return Object.fromEntries(names.map((name) => [name, bound(written[name])]))
}

/** In development, a hot reload changes the options of a type. */
const optionsOf = /* @__PURE__ */ (() => (isDev ? writtenOptions : memoize(writtenOptions)))()

const childOf = /* @__PURE__ */ memoize((instance: Vue3Instance): Vue2Instance => {
  const { type, proxy, vnode } = instance
  const island = islandVmOf(instance)!
  // When the page is hydrated, Nuxt reads the key of the fetched data from the element.
  const elm = vnode.el && firstElementOf(vnode.el)
  const options = {
    ...boundOptions(optionsOf(type), proxy),
    name: type.name,
    isBorder: true,
    parent: standInOf(instance),
    _scopeId: type.__scopeId,
    _parentVnode: { data: {}, elm, ssrContext: island.$ssrContext },
    created(this: Vue2Instance) {
      const ofGlobalMixins = this._data
      for (const name in ofGlobalMixins) forwardProperty(this, name, () => ofGlobalMixins)
      this._data = instance.data
    },
  }
  return host.runVue2(() => new island.$options._base!(options))
})

async function prefetch(instance: Vue3Instance): Promise<void> {
  const child = childOf(instance)
  await Promise.all(toArray(child.$options.serverPrefetch as Handler[]).map((hook) => hook.call(child)))
  // Nuxt has put the key of the fetched data here.
  instance.rootAttrs = child.$vnode!.data!.attrs
}

export function serveFetchAndHead(instance: Vue3Instance): void {
  const written = optionsOf(instance.type)
  if (!written.head && !fetches(written)) return
  const child = (): Vue2Instance & { $fetch?: Handler } => childOf(instance)
  if (fetches(written)) {
    instance.ctx.$fetch = () => child().$fetch!()
    forwardProperty(instance.ctx, '$fetchState', child)
  }
  // vue-meta listens for these events. The `mounted` hooks of other global mixins would expect an element.
  const emit = (name: string) => (): unknown => host.runVue2(() => child().$emit(`hook:${name}`))
  vue3.onServerPrefetch(() => prefetch(instance))
  vue3.onBeforeMount(() => host.runVue2(() => callHook(child(), 'beforeMount')))
  vue3.onMounted(emit('mounted'))
  vue3.onActivated(emit('activated'))
  vue3.onDeactivated(emit('deactivated'))
  vue3.onUnmounted(() => host.runVue2(() => child().$destroy()))
}
