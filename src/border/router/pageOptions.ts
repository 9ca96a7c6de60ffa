// What a framework or an app's own guard reads from the component of a route, such as Nuxt's `middleware`. It is given
// the component that stands for the page, so that one has these options too.
import type { Options } from '../../internals/definition'
import { NAVIGATION_OPTIONS } from '../../internals/optionNames'
import { isFunction, isObject } from '../../internals/utils'
import { isCustomOption, writtenOptions } from '../tree/pluginOptions'

/** For the Vue 2 component of each page. See ../nuxt/. */
export const pageMixins: Options[] = []

/** The depth ends a cycle. */
const isData = (value: unknown, depth = 8): boolean =>
  !isObject(value) ||
  (!isFunction(value) && depth > 0 && Object.values(value).every((each) => isData(each, depth - 1)))

/** Any other function may expect the page as its `this`, and a plugin would call it with the wrong one. */
function isForRouter([name, value]: [string, unknown]): boolean {
  if (name === 'fetch') return isFunction(value) && value.length > 0
  return NAVIGATION_OPTIONS.includes(name) || (isCustomOption(name) && isData(value))
}

export const pageOptionsOf = (component: Options): Options =>
  Object.fromEntries(Object.entries(writtenOptions(component)).filter(isForRouter))
