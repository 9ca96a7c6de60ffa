import { check, checkOptions } from '../../internals/arguments'
import type { ComponentInstance } from '../../internals/target'
import { isObject } from '../../internals/utils'
import type { MountOptions } from './options'
import { checkTestUtils, mountWithTestUtils } from './testUtils'

/** What both majors of Test Utils offer for an element. */
export interface ElementWrapper {
  element: Element
  exists(): boolean
  isVisible(): boolean
  html(options?: { raw?: boolean }): string
  text(): string
  classes(): string[]
  attributes(name: string): string | undefined
  find(selector: string): ElementWrapper
  findAll(selector: string): ElementWrapper[]
  get(selector: string): ElementWrapper
  trigger(event: string, init?: object): Promise<void>
  setValue(value?: unknown): Promise<void>
  findComponent(selector: string | object): Wrapper
  findAllComponents(selector: string | object): Wrapper[]
  getComponent(selector: string | object): Wrapper
}

/** The running major's Test Utils wrapper, typed as what both have. */
export interface Wrapper<Instance = ComponentInstance> extends ElementWrapper {
  vm: Instance
  props(): Record<string, unknown>
  emitted(event: string): unknown[][] | undefined
  setData(data: Record<string, unknown>): Promise<void>
  setProps(props: Record<string, unknown>): Promise<void>
  unmount(): void
}

const GLOBAL_OPTIONS = [
  'plugins',
  'provide',
  'components',
  'directives',
  'mixins',
  'mocks',
  'stubs',
  'renderStubDefaultSlot',
  'config',
]

/**
 * Mounts `component` in an app of its own, with the same options and result on both majors.
 *
 * @example
 * const wrapper = mount(Counter, { props: { start: 1 } })
 * await wrapper.trigger('click')
 */
export function mount<Instance = ComponentInstance>(
  component: object,
  options: MountOptions = {},
): Wrapper<Instance> {
  checkTestUtils()
  check(isObject(component), 'component', 'a component')
  checkOptions(options, 'mount', ['props', 'attrs', 'slots', 'attachTo', 'data', 'shallow', 'global'])
  checkOptions(options.global ?? {}, "mount's global", GLOBAL_OPTIONS)
  const { attachTo } = options
  const parent = typeof attachTo === 'string' ? document.querySelector(attachTo) : attachTo
  check(!attachTo || parent?.appendChild, 'attachTo', 'an element, or a selector that matches one')
  return mountWithTestUtils(component, { ...options, attachTo: parent || undefined }) as Wrapper<Instance>
}
