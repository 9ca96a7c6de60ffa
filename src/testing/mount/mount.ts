import { check, checkOptions } from '../../internals/arguments'
import type { ComponentInstance } from '../../internals/target'
import { isObject } from '../../internals/utils'
import { mountWithTestUtils } from './testUtils'

/** Test Utils 2's everyday options. */
export interface MountOptions {
  /** Props, attributes, and listeners as `onName`. */
  props?: Record<string, unknown>
  attrs?: Record<string, unknown>
  /** For each slot: markup, a component, or a function of the slot's props. */
  slots?: Record<string, unknown>
  /** An element, or a selector for one. The component is mounted inside it. */
  attachTo?: Element | string
  global?: {
    /** Each is a plugin, or `[plugin, ...options]`. */
    plugins?: unknown[]
    provide?: Record<string | symbol, unknown>
    components?: Record<string, object>
    directives?: Record<string, object>
    mixins?: object[]
    mocks?: Record<string, unknown>
    stubs?: Record<string, unknown>
  }
}

/** What both majors of Test Utils offer for an element. */
export interface ElementWrapper {
  element: Element
  exists(): boolean
  isVisible(): boolean
  html(): string
  text(): string
  classes(): string[]
  attributes(name: string): string | undefined
  find(selector: string): ElementWrapper
  findAll(selector: string): ElementWrapper[]
  get(selector: string): ElementWrapper
  trigger(event: string, init?: object): Promise<void>
  setValue(value: unknown): Promise<void>
}

/** The running major's Test Utils wrapper, typed as what both have. */
export interface Wrapper<Instance = ComponentInstance> extends ElementWrapper {
  vm: Instance
  props(): Record<string, unknown>
  emitted(event: string): unknown[][] | undefined
  setProps(props: Record<string, unknown>): Promise<void>
  unmount(): void
}

const GLOBAL_OPTIONS = ['plugins', 'provide', 'components', 'directives', 'mixins', 'mocks', 'stubs']

/** Mounts `component` in an app of its own, with the same options and result on both majors. */
export function mount<Instance = ComponentInstance>(
  component: object,
  options: MountOptions = {},
): Wrapper<Instance> {
  check(isObject(component), 'component', 'a component')
  checkOptions(options, 'mount', ['props', 'attrs', 'slots', 'attachTo', 'global'])
  checkOptions(options.global ?? {}, "mount's global", GLOBAL_OPTIONS)
  const { attachTo } = options
  const parent = typeof attachTo === 'string' ? document.querySelector(attachTo) : attachTo
  check(!attachTo || parent?.appendChild, 'attachTo', 'an element, or a selector that matches one')
  return mountWithTestUtils(component, { ...options, attachTo: parent || undefined }) as Wrapper<Instance>
}
