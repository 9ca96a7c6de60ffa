import { isDev } from '../../../internals/dev'
import { privateReactive } from '../reactivity/reactive'
import { endBatch, startBatch } from '../reactivity/source'
import { camelize, hyphenate, isReservedProp } from '../shared/names'
import { hasOwn, isHandler, type Data } from '../shared/values'
import { Shape } from '../vnode/vnode'
import { withInstance } from './current'
import { isDeclaredListener } from './emit'
import type { Instance } from './instance'
import type { PropSpec } from './propSpecs'
import { validateProps } from './validateProps'

/** Sorts what the vnode was given into `props`, where every declared one gets a value, and `attrs`. */
function readProps(instance: Instance, props: Data, attrs: Data): void {
  const { props: specs, emits } = instance.definition
  const given = instance.vnode.props
  let toResolve: Data | undefined
  for (const key in given) {
    if (isReservedProp(key)) continue
    const name = specs.has(key) ? key : camelize(key)
    const spec = specs.get(name)
    if (!spec) {
      if (!isDeclaredListener(emits, key)) attrs[key] = given[key]
    } else if (spec.hasDefault || spec.isBoolean) {
      ;(toResolve ??= {})[name] = given[key]
    } else {
      props[name] = given[key]
    }
  }
  // The order of the keys is Vue 3's, which shows in `v-bind="$props"`.
  for (const [name, spec] of specs) {
    if (spec.hasDefault || spec.isBoolean) props[name] = resolveProp(instance, name, spec, toResolve, props)
  }
  for (const name of specs.keys()) if (!(name in props)) props[name] = undefined
  if (isDev) validateProps(instance, props)
}

function resolveProp(
  instance: Instance,
  name: string,
  spec: PropSpec,
  given: Data | undefined,
  props: Data,
): unknown {
  let value = given?.[name]
  if (value === undefined && spec.hasDefault) value = defaultOf(instance, name, spec, props)
  if (!spec.isBoolean) return value
  if (!spec.hasDefault && !(given && hasOwn(given, name))) return false
  return spec.isEmptyTrue && (value === '' || value === hyphenate(name)) ? true : value
}

function defaultOf(instance: Instance, name: string, spec: PropSpec, props: Data): unknown {
  const factory = spec.default
  if (!isHandler(factory) || spec.type === Function || spec.skipFactory) return factory
  const made = (instance.propsDefaults ??= {})
  if (!(name in made)) made[name] = withInstance(instance, () => factory(props))
  return made[name]
}

export function initProps(instance: Instance): void {
  const { rawProps, attrs, vnode } = instance
  readProps(instance, rawProps, attrs)
  if (vnode.shapeFlag & Shape.STATEFUL_COMPONENT) instance.props = privateReactive(rawProps, instance.sources)
  else instance.props = instance.type.props ? rawProps : attrs
}

export function updateProps(instance: Instance): void {
  const { rawProps, sources } = instance
  const props: Data = {}
  const attrs: Data = {}
  readProps(instance, props, attrs)

  startBatch()
  for (const name in props) {
    const old = rawProps[name]
    if (Object.is(old, props[name])) continue
    rawProps[name] = props[name]
    sources.trigger('set', name, props[name], old)
  }
  if (replaceContent(instance.attrs, attrs)) sources.trigger('set', '$attrs')
  endBatch()
}

/** Returns whether anything has changed. */
function replaceContent(target: Data, content: Data): boolean {
  let hasChanged = false
  for (const key in content) {
    if (key in target && target[key] === content[key]) continue
    target[key] = content[key]
    hasChanged = true
  }
  for (const key in target) {
    if (key in content) continue
    delete target[key]
    hasChanged = true
  }
  return hasChanged
}
