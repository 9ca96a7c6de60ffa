// A component of Vue 3 as Vue 2 sees it: as a `$parent`, and through a ref. An instance of Vue 2 stands for it there.
// The root of an island has one already. Any other gets one with the first component of Vue 2 below it.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { Vue2Constructor, Vue2Instance, Vue2VNode, Vue3Instance, Vue3Type } from '../../hosts'
import type { Options } from '../../internals/definition'
import { isDev } from '../../internals/dev'
import { forwardProperty } from '../../internals/override'
import { isFunction, memoize, noop, type Data } from '../../internals/utils'
import { appRootOf } from '../apps/appRoot'
import { refsOf } from '../fromVue2/refs'
import { passErrorsToVue3 } from './errors'
import { nameOptions } from './names'
import { messageOptions } from './pluginOptions'

/** `vm` may be the context of a vnode, which only inherits from the instance. */
const instanceIn = (vm: Vue2Instance): Vue3Instance | undefined =>
  (vm._self ?? vm)._vue3Instance as Vue3Instance | undefined

/** What Vue 2 would leave out of a chain of `$parent`s: a functional component, and the likes of `<transition>`. */
export const isAbstract = (type: Vue3Type): boolean =>
  isFunction(type) ||
  !!(type.isBorder || type.__isKeepAlive || type.__asyncLoader) ||
  type.name === 'BaseTransition' ||
  // Test Utils 2 expects the parent of a mounted component to be its `$root`.
  (isDev && type.name === 'VTU_ROOT')

/** Whether a `KeepAlive` hides `instance`, or its island is hidden. */
export const isDeactivated = (instance: Vue3Instance | null): boolean =>
  !!instance && !instance.islandVm && (instance.isDeactivated || isDeactivated(instance.parent))

/** The objects whose keys are the members that a ref to the component has. */
function publicStateOf({ exposed, setupState, data, props, ctx }: Vue3Instance): object[] {
  if (exposed) return [exposed]
  return setupState.__isScriptSetup ? [data, props, ctx] : [setupState, data, props, ctx]
}

function membersOf(vm: Vue2Instance): Data | undefined {
  const instance = instanceIn(vm)
  return instance?.exposed ? vue3.proxyRefs(instance.exposed) : (instance?.proxy ?? undefined)
}

/** The instances of one constructor stand for one component, so they share these accessors. */
const forwardedBy = /* @__PURE__ */ memoize((): Set<string> => new Set()) as (
  prototype: object,
) => Set<string>

/** Whether `vm[name]` leads to a member of the component that `vm` stands for. */
export const isForwarded = (vm: Vue2Instance, name: string): boolean =>
  forwardedBy(Object.getPrototypeOf(vm)).has(name)

/** Vue 2 keeps its own members, and the props of an island. A member of a global mixin gives way, as it would on Vue 2. */
const isKeptByVue2 = (vm: Vue2Instance, name: string): boolean =>
  /^[$_]/.test(name) ? name in vm || name === '_' : name in Object(Object.getPrototypeOf(vm.$options).props)

function forwardMember(vm: Vue2Instance, name: string): void {
  const prototype: object = Object.getPrototypeOf(vm)
  const forwarded = forwardedBy(prototype)
  if (!forwarded.has(name)) {
    if (isKeptByVue2(vm, name)) return
    forwarded.add(name)
    forwardProperty(prototype, name, membersOf)
  }
  if (Object.prototype.hasOwnProperty.call(vm, name)) Reflect.deleteProperty(vm, name)
}

/** Gives `vm` what a ref to `instance` would have, and what `instance` provides. */
export function standFor(vm: Vue2Instance, instance: Vue3Instance): Vue2Instance {
  if (vm._vue3Instance === instance && vm._hasAllMembers) return vm
  // Vue's `setupRenderEffect` sets this, after `setup` and the options.
  vm._hasAllMembers = !!instance.update
  // The instance of an async component is made before its name is known.
  if (instance.parent?.type.__asyncLoader) vm.$options.name = instance.type.name ?? instance.type.__name
  // Vue 2 would look for the data of its global mixins in `_data`, which is replaced below.
  const ownData = vm._vue3Instance ? {} : vm._data
  for (const name in ownData) forwardProperty(vm, name, () => ownData)
  vm._vue3Instance = instance
  vm._provided = instance.provides
  // Vue 3 replaces its own object with the first ref.
  if (vm.$refs !== instance.refs)
    Object.defineProperty(vm, '$refs', { get: () => refsOf(instance), configurable: true })
  vm._data = instance.data
  // A root instance has reactive props of its own, which it passes on.
  if (vm.$vnode) vm._props = instance.props
  for (const state of publicStateOf(instance))
    for (const name of Object.keys(vue3.toRaw(state))) forwardMember(vm, name)
  return vm
}

/** The options that every instance has which stands for a component of type `type`. */
export const standInOptions = (type: Vue3Type): Options => ({
  ...nameOptions(type),
  ...messageOptions(type),
  isBorder: true,
  _scopeId: type.__scopeId,
  errorCaptured: passErrorsToVue3(instanceIn),
})

/** These instances are never mounted, and so take what Vue 2 would have set from the component. */
function createConstructor(base: Vue2Constructor, type: Vue3Type): Vue2Constructor {
  const StandIn = base.extend(standInOptions(type))
  const { prototype } = StandIn
  const follow = (name: string, read: (instance: Vue3Instance) => unknown): unknown =>
    Object.defineProperty(prototype, name, {
      get(this: Vue2Instance) {
        return instanceIn(this) && read(instanceIn(this)!)
      },
      set: noop,
    })
  follow('$el', ({ vnode }) => vnode.el)
  follow('_isMounted', ({ isMounted }) => isMounted)
  follow('_inactive', isDeactivated)
  prototype.$forceUpdate = function () {
    ;(instanceIn(this)?.proxy?.$forceUpdate as (() => void) | undefined)?.()
  }
  prototype.$emit = function (event, ...args) {
    if (!event.startsWith('hook:')) instanceIn(this)?.emit(event, ...args)
    return base.prototype.$emit.call(this, event, ...args)
  }
  return StandIn
}

const constructorsBelow = /* @__PURE__ */ memoize((base: Vue2Constructor) =>
  memoize((type: Vue3Type) => createConstructor(base, type)),
)

/** Vue 3 has read the component's `mounted` hooks by now. A job that a job queues runs behind those. */
function queueMountedEvent(vm: Vue2Instance): void {
  const emit = (): unknown => host.runVue2(() => vm.$emit('hook:mounted'))
  vue3.queuePostFlushCb(() => vm._hasHookEvent && vue3.queuePostFlushCb(emit))
}

const createStandIn = /* @__PURE__ */ memoize((instance: Vue3Instance): Vue2Instance => {
  const { parent: above } = instance
  const { islandVm } = (above?.type.__asyncLoader ? above.parent : above) ?? {}
  if (islandVm) return islandVm
  const parent = vue2ParentOf(instance)
  const StandIn = constructorsBelow(parent.$options._base!)(instance.type)
  const placeholder: Vue2VNode = { data: {}, componentOptions: { Ctor: StandIn } }
  // This is how Vue 2's `createComponentInstanceForVnode` makes an instance. It spares the merging of options.
  const vm = host.runVue2(() => new StandIn({ _isComponent: true, _parentVnode: placeholder, parent }))
  if (instance.isUnmounted) vm.$destroy()
  else vue3.onUnmounted(() => vm.$destroy(), instance as never)
  if (!instance.isMounted && !vm.$isServer) queueMountedEvent(vm)
  return vm
})

/** The instance of Vue 2 that stands for `instance`, or else for the nearest component above. */
export function standInOf(instance: Vue3Instance): Vue2Instance {
  if (instance.isVue2Instance) return instance.proxy as object as Vue2Instance
  return isAbstract(instance.type) ? vue2ParentOf(instance) : standFor(createStandIn(instance), instance)
}

/** The `$parent` for a component of Vue 2 in the place of `instance`. */
export function vue2ParentOf({ parent, appContext }: Vue3Instance): Vue2Instance {
  if (!parent) return appRootOf(appContext)
  return parent.islandVm ?? standInOf(parent)
}
