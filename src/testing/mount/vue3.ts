import * as testUtils from '@vue/test-utils'
import type { ResolvedOptions } from './options'

export function mountWithTestUtils(component: object, options: ResolvedOptions): object {
  // Some releases take their container out of the target before any hook has
  // run. They do not if it is not the target's own child.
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
