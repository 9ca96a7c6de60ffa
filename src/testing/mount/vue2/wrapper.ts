// Gives a wrapper of Test Utils 1 the behaviour of Test Utils 2's, where they differ.
import { isFunction, type Data } from '../../../internals/utils'

export interface Wrapper1 {
  element: Element
  vm?: { $emit(event: string, value: unknown): void; $nextTick(): Promise<void>; $options: { props?: Data } }
  exists(): boolean
  html(options?: { raw?: boolean }): string
  find(selector: unknown): Wrapper1
  findAll(selector: unknown): WrapperArray | Wrapper1[]
  findComponent(selector: unknown): Wrapper1
  findAllComponents(selector: unknown): WrapperArray | Wrapper1[]
  getComponent(selector: unknown): Wrapper1
  trigger(event: string): Promise<void>
  setValue(value?: unknown, prop?: string): Promise<void>
  setChecked(isChecked?: boolean): Promise<void>
  setSelected(): Promise<void>
}

interface WrapperArray {
  wrappers: Wrapper1[]
  filter(predicate: (wrapper: Wrapper1) => unknown): WrapperArray
}

const adapted = new WeakSet<Wrapper1>()

/** Adapts `wrapper`, and each that is found through it. Test Utils 1's `get` goes through `find`. */
export function adaptWrapper<W extends Wrapper1>(wrapper: W, { isComponent = false } = {}): W {
  if (adapted.has(wrapper) || !wrapper.exists()) return wrapper
  adapted.add(wrapper)
  const { find, findAll, findComponent, findAllComponents, getComponent, html, setValue } = wrapper
  const asComponent = (found: Wrapper1): Wrapper1 => adaptWrapper(found, { isComponent: true })

  wrapper.find = (selector) => adaptWrapper(find.call(wrapper, selector))
  wrapper.findComponent = (selector) => asComponent(findComponent.call(wrapper, selector))
  wrapper.getComponent = (selector) => asComponent(getComponent.call(wrapper, selector))
  wrapper.findAllComponents = (selector) =>
    toArray(findAllComponents.call(wrapper, selector) as WrapperArray, asComponent)
  wrapper.findAll = (selector) => {
    const found = findAll.call(wrapper, selector) as WrapperArray
    // Test Utils 2 counts the element that it is called on only if that is a component's root.
    const keepsOwn = isComponent || typeof selector !== 'string'
    return toArray(
      keepsOwn ? found : found.filter(({ element }) => element !== wrapper.element),
      adaptWrapper,
    )
  }
  wrapper.html = (options) => (options?.raw ? wrapper.element.outerHTML : html.call(wrapper))
  wrapper.setValue = (value, prop = 'modelValue') => {
    const { vm, element } = wrapper
    const isControl = element.matches?.('input, textarea, select, option')
    if (!isComponent || (isControl && !vm?.$options.props?.[prop]))
      return setControl(wrapper, setValue, value)
    vm!.$emit(`update:${prop}`, value)
    return vm!.$nextTick()
  }
  return wrapper
}

async function setControl(wrapper: Wrapper1, setValue: Wrapper1['setValue'], value?: unknown): Promise<void> {
  const { element } = wrapper
  if (element.matches('option')) return wrapper.setSelected()
  if (element.matches('[type=radio]')) return value === false ? undefined : wrapper.setChecked()
  if (element.matches('[type=checkbox]')) return wrapper.setChecked(value === undefined || !!value)
  const updated = setValue.call(wrapper, value)
  // Test Utils 1 fires this itself on a select, and on an input only for `v-model.lazy`.
  const hasChanged = element.matches('select') || (element as { _vModifiers?: Data })._vModifiers?.lazy
  return hasChanged ? updated : wrapper.trigger('change')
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
