import { isDev } from '../../../internals/dev'
import { warnAbout } from '../errors/warn'
import { watchOnInstance } from '../options/watch'
import { trackHostState } from '../reactivity/hostState'
import { shallowReadonly } from '../reactivity/reactive'
import { nextTick } from '../scheduler/flush'
import { queueJob } from '../scheduler/queue'
import { hasOwn, NO_DATA, type Data } from '../shared/values'
import { renderingInstance } from './current'
import { publicFaceOf } from './expose'
import type { Instance, PublicInstance } from './instance'

function trackedAttrs(instance: Instance): Data {
  instance.sources.track('$attrs')
  return instance.attrs
}

function forceUpdate({ effect, job }: Instance): void {
  if (!effect || !job) return
  effect.update()
  queueJob(job)
}

export const BUILT_IN_PROPERTIES = /* @__PURE__ */ new Map<PropertyKey, (instance: Instance) => unknown>([
  ['$', (instance) => instance],
  ['$el', (instance) => instance.vnode.el],
  ['$data', (instance) => instance.data],
  ['$props', (instance) => (isDev ? shallowReadonly(instance.props) : instance.props)],
  ['$attrs', trackedAttrs],
  ['$slots', (instance) => instance.slots],
  ['$refs', (instance) => instance.refs],
  ['$parent', ({ parent }) => parent && publicFaceOf(parent)],
  ['$root', ({ root }) => publicFaceOf(root)],
  ['$emit', (instance) => instance.emit],
  ['$options', (instance) => instance.hostSide.$options],
  ['$forceUpdate', (instance) => () => forceUpdate(instance)],
  ['$nextTick', (instance) => nextTick.bind(instance.proxy)],
  ['$watch', (instance) => watchOnInstance.bind(null, instance)],
])

const isPrefixed = (key: string): boolean => key[0] === '$' || key[0] === '_'

/** The bindings of `<script setup>` are the template's alone. */
const isInSetup = ({ setupState }: Instance, key: string): boolean =>
  setupState !== NO_DATA && hasOwn(setupState, key) && !setupState.__isScriptSetup

const isInData = ({ data }: Instance, key: string): boolean => data !== NO_DATA && hasOwn(data, key)

class PublicHandler implements ProxyHandler<Data> {
  constructor(private readonly instance: Instance) {}

  get(ctx: Data, key: string): unknown {
    const { instance } = this
    if (isPrefixed(key)) {
      if (key in instance.hostSide) return instance.hostSide[key as never]
      const builtIn = BUILT_IN_PROPERTIES.get(key)
      if (builtIn) return builtIn(instance)
    }
    if (isInSetup(instance, key)) return instance.setupState[key]
    if (isInData(instance, key)) return instance.data[key]
    if (instance.definition.props.has(key)) {
      instance.sources.track(key)
      return trackHostState(instance.rawProps[key])
    }
    return hasOwn(ctx, key) ? ctx[key] : this.getElsewhere(key)
  }

  set(ctx: Data, key: string, value: unknown): boolean {
    const { instance } = this
    if (isPrefixed(key) && key in instance.hostSide) return Reflect.set(instance.hostSide, key, value)
    if (isInSetup(instance, key)) return Reflect.set(instance.setupState, key, value)
    if (isInData(instance, key)) return Reflect.set(instance.data, key, value)
    if (instance.definition.props.has(key) || BUILT_IN_PROPERTIES.has(key)) {
      if (isDev) warnAbout(instance, `Attempting to mutate "${key}", which is readonly.`)
      return false
    }
    return Reflect.set(ctx, key, value)
  }

  has(ctx: Data, key: string): boolean {
    const { instance } = this
    // The main entry takes `$el` for the sign that mounting has begun, as it is on the host.
    if (key === '$el') return !!instance.effect
    return (
      isInSetup(instance, key) ||
      isInData(instance, key) ||
      instance.definition.props.has(key) ||
      BUILT_IN_PROPERTIES.has(key) ||
      [ctx, instance.appContext.config.globalProperties].some((holder) => hasOwn(holder, key))
    )
  }

  private getElsewhere(key: string): unknown {
    const { instance } = this
    const { globalProperties } = instance.appContext.config
    if (hasOwn(globalProperties, key)) return globalProperties[key]
    if (typeof key !== 'string' || key.startsWith('__')) return undefined

    const { __cssModules: modules } = instance.type
    const value = modules && hasOwn(modules, key) ? modules[key] : instance.nearestIsland?.globalProperty(key)
    if (isDev && value === undefined && instance === renderingInstance) {
      warnAbout(instance, `Property "${key}" was accessed during render but is not defined on instance.`)
    }
    return value
  }
}

export const createPublicInstance = (instance: Instance): PublicInstance =>
  new Proxy(instance.ctx, new PublicHandler(instance))
