import * as vue from 'vue-demi'
import { componentData, elementData, optionsOf } from '../../dialects'
import { chainOf, type Definition } from '../../internals/definition'
import { isDev } from '../../internals/dev'
import { isFunction, isObject, memoize, type Data, type Handler } from '../../internals/utils'
import { hasOwnModel } from './definition'
import { isDeclared } from './events'
import { checkType } from './limits'

const createElement = (...args: unknown[]): vue.VNode => (vue.h as Handler)(...args) as vue.VNode

/** The constructor of Vue 2's `VNode` sets `isRootInsert`. */
const isRecord = (value: unknown): value is Data =>
  isObject(value) && !isFunction(value) && !Array.isArray(value) && !('isRootInsert' in value)

/** As on Vue 3, a child that is left out keeps its place with a comment, so that no sibling is patched into another. */
const childrenOf = (content: unknown): unknown[] =>
  [content]
    .flat(Infinity)
    .map((child) => (child == null || typeof child === 'boolean' ? createElement() : child))

/** In a list, Vue 2 takes only objects. */
const parseStyle = (style: unknown): unknown =>
  typeof style === 'string'
    ? Object.fromEntries(
        style.split(/;(?![^(]*\))/).map((rule) => rule.split(/:(.+)/, 2).map((part) => part.trim())),
      )
    : style

/** Vue 3 sets a DOM property wherever the element has one. A name in lower case with a plain value is an attribute too. */
function dataOfElement(tag: string, props: Data): Data {
  const data = elementData(props) as Record<string, Data>
  for (const [name, value] of Object.entries(data.attrs ?? {})) {
    const mayDiffer = name in props && (/[A-Z]|^volume$/.test(name) || isObject(value))
    if (
      mayDiffer &&
      value != null &&
      typeof document !== 'undefined' &&
      name in document.createElement(tag)
    ) {
      data.domProps = { ...data.domProps, [name]: value }
      delete data.attrs[name]
    }
  }
  return data
}

/** On Vue 3, a listener for an event that the component does not declare also goes on its root element. */
function fallThrough(component: Definition, listeners: Data): Data | undefined {
  const chain = chainOf(component)
  if (
    isFunction(component) ||
    chain.some(({ inheritAttrs, functional }) => inheritAttrs === false || functional)
  )
    return undefined
  const fallsThrough = ([event]: [string, unknown]): boolean =>
    !event.includes(':') && !isDeclared(chain, event)
  return Object.fromEntries(Object.entries(listeners).filter(fallsThrough))
}

/** Unless the component has a model of Vue 2's, `modelValue` keeps its name, if need be among the attrs. */
const withModelValue = /* @__PURE__ */ memoize((component: Definition): object =>
  hasOwnModel(component) ? component : { extends: optionsOf(component), props: ['modelValue'] },
)

function dataOfComponent(component: Definition, props: Data, slots: Data | undefined): Data {
  const data = componentData(withModelValue(component), props)
  data.nativeOn = fallThrough(component, data.on as Data)
  for (const [name, slot] of Object.entries(slots ?? {})) {
    if (!isFunction(slot)) continue
    // With `proxy`, Vue 2's `normalizeScopedSlot` puts a slot into `$slots` too.
    const scoped = Object.assign((...args: never[]) => slot(...args), { proxy: !slot.length })
    data.scopedSlots = { ...(data.scopedSlots as Data), [name]: scoped }
  }
  return data
}

export function h(type: string | object, ...args: unknown[]): vue.VNode {
  if (isDev && !vue.getCurrentInstance())
    throw new Error(
      '[vue-lockstep] On Vue 2.7, h() needs a current component. Call it in a render function or a slot.',
    )
  const hasProps = args.length > 1 || isRecord(args[0])
  const props = ((hasProps && args[0]) || {}) as Data
  const content = args.length > 2 ? args.slice(1) : args[+hasProps]
  const slots = isFunction(content) ? { default: content } : isRecord(content) ? content : undefined
  checkType(type, props)

  const isElement = typeof type === 'string'
  const data = isElement ? dataOfElement(type, props) : dataOfComponent(type as Definition, props, slots)
  Object.assign(data, { key: props.key ?? undefined, ref: props.ref, refInFor: props.ref_for })
  if (Array.isArray(data.style)) data.style = data.style.flat(Infinity).map(parseStyle)
  const children = slots ? (isElement ? (slots.default as Handler | undefined)?.() : undefined) : content
  return createElement(type, data, children == null ? undefined : childrenOf(children))
}
