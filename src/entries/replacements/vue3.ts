// What code of Vue 3's gets for `vue` in a Vue 3 app that has the option `vue2.packages`. It is Vue itself. But Vue has
// no hook in `createVNode`, so each function that takes a component is wrapped.
import * as vue from 'vue'
import { isFunction, type Callback, type Data, type Handler } from '../../internals/utils'
import { automatic } from './automatic'

export * from 'vue'

const takingEitherMajor = <Fn extends Callback>(create: Fn): Fn =>
  ((type: unknown, ...rest: unknown[]) =>
    (create as Callback as Handler)(automatic.typeForVue3(type), ...rest)) as Callback as Fn

export const createVNode = /* @__PURE__ */ takingEitherMajor(vue.createVNode)
export const createBlock = /* @__PURE__ */ takingEitherMajor(vue.createBlock)
export const h = /* @__PURE__ */ takingEitherMajor(vue.h)

export const createApp = (root: object, ...rest: unknown[]): vue.App =>
  automatic.createApp(vue.createApp as Handler, root, ...rest)

export const createSSRApp = (root: object, ...rest: unknown[]): vue.App =>
  automatic.createApp(vue.createSSRApp as Handler, root, ...rest)

/* @__NO_SIDE_EFFECTS__ */
export function defineComponent(...args: unknown[]): unknown {
  const component = (vue.defineComponent as Handler)(...args)
  automatic.noteVue3(component)
  return component
}

/* @__NO_SIDE_EFFECTS__ */
export function defineAsyncComponent(source: vue.AsyncComponentLoader | vue.AsyncComponentOptions): unknown {
  const options = (isFunction(source) ? { loader: source } : source) as vue.AsyncComponentOptions
  const cross = (component: unknown): never => automatic.typeForVue3(component) as never
  const component = vue.defineAsyncComponent({
    ...options,
    loader: () => options.loader().then((loaded) => cross((loaded as Data | undefined)?.default ?? loaded)),
    loadingComponent: cross(options.loadingComponent),
    errorComponent: cross(options.errorComponent),
  })
  automatic.noteVue3(component)
  return component
}

// While code of Vue 2's is running, only Vue 2 hears of the reads of its state. These may run inside such code.

const inVue3 = <Fn extends Callback>(fn: Fn): Fn =>
  function (this: unknown, ...args: never[]) {
    return automatic.runInVue3(() => fn.apply(this, args))
  } as Fn

export const watch = /* @__PURE__ */ inVue3(
  (source: object, callback: Callback, options?: vue.WatchOptions) =>
    vue.watch(source, callback as Handler, automatic.withVue2Timing(options)),
)
export const watchEffect = /* @__PURE__ */ inVue3((effect: vue.WatchEffect, options?: vue.WatchOptions) =>
  vue.watchEffect(effect, automatic.withVue2Timing(options)),
)
export const watchSyncEffect = /* @__PURE__ */ inVue3(vue.watchSyncEffect)

export const computed = (source: Callback | { get: Callback }, ...rest: unknown[]): unknown =>
  automatic.followComputedRef(
    (vue.computed as Handler)(
      isFunction(source) ? inVue3(source) : { ...source, get: inVue3(source.get) },
      ...rest,
    ) as object,
  )
