import * as testUtils from '@vue/test-utils'
import type { ResolvedOptions } from './options'

export function mountWithTestUtils(component: object, options: ResolvedOptions): object {
  // Some releases of Test Utils 2 remove their container from `attachTo` before any hook has run. They do so only if
  // the container is a direct child of that element.
  let container: Element | undefined
  const parent = options.attachTo
  const attachTo = parent && { appendChild: (element: Element) => (container = parent.appendChild(element)) }
  const wrapper = testUtils.mount(component, { ...options, attachTo } as Record<string, unknown>)
  const unmount = wrapper.unmount.bind(wrapper)
  wrapper.unmount = () => {
    unmount()
    container?.remove()
  }
  return wrapper
}
