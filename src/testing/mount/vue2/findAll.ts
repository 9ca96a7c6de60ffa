// Test Utils 2's `findAll` gives an array, and below the root it leaves out the element that it is called on.
// Test Utils 1's gives an object of its own, and counts that element.
import { isFunction } from '../../../internals/utils'

export interface Finder {
  element: Element
  find(selector: unknown): Finder
  findAll(selector: unknown): WrapperArray | Finder[]
}

interface WrapperArray {
  wrappers: Finder[]
  filter(predicate: (wrapper: Finder) => unknown): WrapperArray
}

const adapted = new WeakSet<Finder>()

/** Gives `wrapper`, and each that is found through it, Test Utils 2's `findAll`. Its `get` goes through `find`. */
export function withArrayResults<W extends Finder>(wrapper: W, { isRoot = false } = {}): W {
  if (adapted.has(wrapper)) return wrapper
  adapted.add(wrapper)
  const { find, findAll } = wrapper
  wrapper.find = (selector) => withArrayResults(find.call(wrapper, selector))
  wrapper.findAll = (selector) => {
    const found = findAll.call(wrapper, selector) as WrapperArray
    return toArray(
      isRoot || typeof selector !== 'string'
        ? found
        : found.filter(({ element }) => element !== wrapper.element),
    )
  }
  return wrapper
}

/** The array also has the members of Test Utils 1's object, for tests that were written against that. */
function toArray(found: WrapperArray): Finder[] {
  const array = found.wrappers.map((wrapper) => withArrayResults(wrapper))
  const add = (name: string, value: unknown): unknown => Object.defineProperty(array, name, { value })
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(found))) {
    const member: unknown = Reflect.get(found, name)
    if (!(name in array) && isFunction(member)) add(name, member.bind(found))
  }
  add('wrappers', found.wrappers)
  add('filter', (predicate: (wrapper: Finder) => unknown) => toArray(found.filter(predicate)))
  return array
}
