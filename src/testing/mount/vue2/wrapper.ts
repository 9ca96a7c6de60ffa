// Gives a wrapper of Test Utils 1 the behaviour of Test Utils 2's, where they differ.
import type { Options } from '../../../internals/definition'
import { isFunction, type Data } from '../../../internals/utils'
import { isControl, setControl } from './controls'
import { exposeSetupState, writeData } from './data'
import { throwUnhandled } from './errors'
import { recordNativeEvents, translateTrigger } from './events'
import { isVisible } from './visibility'

export interface Wrapper1 {
  element: Element
  vm?: {
    $emit(event: string, value: unknown): void
    $nextTick(): Promise<void>
    $options: Options
    _setupState?: Data
  }
  isFunctionalComponent?: boolean
  exists(): boolean
  isVisible(): boolean
  html(options?: { raw?: boolean }): string
  find(selector: unknown): Wrapper1
  findAll(selector: unknown): WrapperArray | Wrapper1[]
  findComponent(selector: unknown): Wrapper1
  findAllComponents(selector: unknown): WrapperArray | Wrapper1[]
  getComponent(selector: unknown): Wrapper1
  emitted(): Record<string, unknown[][]>
  trigger(event: string, init?: Data): Promise<void>
  setData(data: Data): Promise<void>
  setValue(value?: unknown, prop?: string): Promise<void>
}

interface WrapperArray {
  wrappers: Wrapper1[]
  filter(predicate: (wrapper: Wrapper1) => unknown): WrapperArray
}

/** Test Utils 1 does not export its empty wrapper, but gives it for a selector that matches nothing. */
const NOTHING = ':not(*)'

const adapted = new WeakSet<Wrapper1>()

/** Adapts `wrapper`, and each that is found through it. Test Utils 1's `get` goes through `find`. */
export function adaptWrapper<W extends Wrapper1>(wrapper: W, { isComponent = false } = {}): W {
  if (adapted.has(wrapper) || !wrapper.exists()) return wrapper
  adapted.add(wrapper)
  const { find, findAll, findComponent, findAllComponents, getComponent, html, setData, trigger } = wrapper
  const asComponent = (found: Wrapper1): Wrapper1 => adaptWrapper(found, { isComponent: true })
  // Test Utils 2 counts the element that it is called on only if that is a component's root.
  const isInReach = ({ element }: Wrapper1, selector: unknown): boolean =>
    isComponent || typeof selector !== 'string' || element !== wrapper.element

  if (wrapper.vm) exposeSetupState(wrapper.vm)
  if (isComponent && wrapper.vm) recordNativeEvents(wrapper.element, wrapper.vm.$options, wrapper.emitted())

  wrapper.trigger = (event, init) =>
    trigger.call(wrapper, ...translateTrigger(event, init)).then(throwUnhandled)
  wrapper.setData = (data) => {
    // Without a component, Test Utils 1 has the error to throw.
    if (!wrapper.vm) return setData.call(wrapper, data)
    writeData(wrapper.vm, data)
    return wrapper.vm.$nextTick().then(throwUnhandled)
  }
  wrapper.isVisible = () => isVisible(wrapper.element)
  wrapper.find = (selector) => {
    const found = find.call(wrapper, selector)
    if (!found.exists() || isInReach(found, selector)) return adaptWrapper(found)
    const [first] = wrapper.findAll(selector) as Wrapper1[]
    return first ?? find.call(wrapper, NOTHING)
  }
  wrapper.findComponent = (selector) => {
    const found = findComponent.call(wrapper, selector)
    if (!found.exists() || found.vm || found.isFunctionalComponent) return asComponent(found)
    // Test Utils 1 has found a plain element.
    const [first] = typeof selector === 'string' ? (wrapper.findAllComponents(selector) as Wrapper1[]) : []
    return first ?? findComponent.call(wrapper, NOTHING)
  }
  wrapper.getComponent = (selector) => asComponent(getComponent.call(wrapper, selector))
  wrapper.findAllComponents = (selector) =>
    toArray(findAllComponents.call(wrapper, selector) as WrapperArray, asComponent)
  wrapper.findAll = (selector) => {
    const found = findAll.call(wrapper, selector) as WrapperArray
    return toArray(
      found.filter((each) => isInReach(each, selector)),
      adaptWrapper,
    )
  }
  wrapper.html = (options) => (options?.raw ? wrapper.element.outerHTML : html.call(wrapper))
  wrapper.setValue = (value, prop = 'modelValue') => {
    const { vm, element } = wrapper
    if (!isComponent || (isControl(element) && !(prop in Object(vm?.$options.props))))
      return setControl(element, value).then(throwUnhandled)
    vm!.$emit(`update:${prop}`, value)
    return vm!.$nextTick().then(throwUnhandled)
  }
  return wrapper
}

/** The array also has the members of Test Utils 1's object, for tests that were written against that. */
function toArray(found: WrapperArray, adapt: (wrapper: Wrapper1) => Wrapper1): Wrapper1[] {
  const array = found.wrappers.map((wrapper) => adapt(wrapper))
  const add = (name: string, value: unknown): unknown => Object.defineProperty(array, name, { value })
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(found))) {
    const member: unknown = Reflect.get(found, name)
    if (!(name in array) && isFunction(member)) add(name, member.bind(found))
  }
  add('wrappers', found.wrappers)
  add('filter', (predicate: (wrapper: Wrapper1) => unknown) => toArray(found.filter(predicate), adapt))
  return array
}
