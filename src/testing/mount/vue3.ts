// Apart from the adapter's index, so that the main entry never loads Test Utils.
import * as testUtils from '@vue/test-utils'
import { isVue2 } from '../../internals/major'
import { mountOnVue2, type PortableMountOptions, type TestUtils1 } from './vue2'

export function mountWithTestUtils(component: object, options: PortableMountOptions): unknown {
  if (isVue2) return mountOnVue2(testUtils as unknown as TestUtils1, component, options)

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
