// Translates the mounting options of Test Utils 2 for Test Utils 1.
import * as installed from '@vue/test-utils'
import type { Definition, Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { isFunction, type Data, type Handler } from '../../../internals/utils'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import type { ResolvedOptions } from '../options'
import { Inputs, splitSlots } from './inputs'
import { adaptWrapper, type Wrapper1 } from './wrapper'

interface LocalVue extends Vue2App {
  use(...args: unknown[]): void
  component(name: string, component: object): void
}

interface RootWrapper extends Omit<Wrapper1, 'vm'> {
  vm: Vue2Vm & Wrapper1['vm'] & { $root: Vue2Vm }
  setProps(props: Data): Promise<void>
  emitted(event?: string): unknown
}

type Mount = (component: object, options: object) => RootWrapper

const testUtils = installed as unknown as { createLocalVue(): LocalVue; mount: Mount; shallowMount: Mount }

/** A Vue of its own, so that nothing installed here reaches the next test. */
function createLocalVue(options: NonNullable<ResolvedOptions['global']>): LocalVue {
  const {
    plugins = [],
    mixins = [],
    components = {},
    directives = {},
    config,
    renderStubDefaultSlot,
  } = options
  const localVue = testUtils.createLocalVue()
  Object.assign(localVue.prototype, config?.globalProperties)
  for (const plugin of plugins) localVue.use(...[plugin].flat())
  for (const mixin of mixins) localVue.mixin(mixin as Definition)
  for (const name in components) localVue.component(name, components[name])
  for (const name in directives) localVue.directive(name, directives[name])
  if (!renderStubDefaultSlot) localVue.mixin({ beforeCreate: hide(emptyIfStub) })
  return localVue
}

/** A stub that Test Utils 1 has made has both of these options, and renders the children that it is given. */
function emptyIfStub(this: Vue2Vm): void {
  const options = this.$options
  const { render } = options
  if (!options.$_vueTestUtils_original || !options.$_doNotStubChildren || !isFunction(render)) return
  options.render = (...args: unknown[]) => {
    const vnode = (render as Handler).apply(this, args) as { tag?: string; children?: unknown }
    if (vnode?.tag?.endsWith('-stub')) vnode.children = undefined
    return vnode
  }
}

/** Test Utils 2 also records the DOM events that reach the root element, unless the component declares them. */
function recordNativeEvents(wrapper: RootWrapper): void {
  const { vm, element } = wrapper
  const { emits } = vm.$options
  const declared = Array.isArray(emits) ? emits : Object.keys(emits ?? {})
  const recorded = wrapper.emitted() as Record<string, unknown[][]>
  for (const key in element) {
    const event = key.slice(2)
    if (key.startsWith('on') && !declared.includes(event))
      element.addEventListener(event, (fired) => (recorded[event] ??= []).push([fired]))
  }
}

/** The options of the parent that Test Utils 1 renders the component in. */
function parentOptions(inputs: Inputs, errorHandler: Handler | undefined): Options {
  return {
    // Test Utils 1 has no option for `class` and `style`, so they are added to the vnode that it renders.
    beforeCreate: hide(function (this: Vue2Vm) {
      const render = this.$options.render as (...args: unknown[]) => { data: Data }
      this.$options.render = (...args: unknown[]) => {
        const vnode = render.apply(this, args)
        Object.assign(vnode.data, inputs.classAndStyle)
        return vnode
      }
    }),
    ...(errorHandler && { errorCaptured: (...args: unknown[]) => (errorHandler(...args), false) }),
  }
}

export function mountWithTestUtils(component: object, options: ResolvedOptions): object {
  const { global = {}, data, shallow } = options
  const { provide, mocks, stubs, config } = global
  const localVue = createLocalVue(global)
  const inputs = new Inputs(Object(localVue.extend({ extends: component as Definition }).options.props))
  const parentComponent = parentOptions(inputs, config?.errorHandler as Handler | undefined)

  // Test Utils 1 writes to the component that it is given, and mounts over its target and not inside it.
  const mount = shallow ? testUtils.shallowMount : testUtils.mount
  const wrapper = mount(isFunction(component) ? component : { ...component, _Ctor: {} }, {
    ...{ localVue, provide, mocks, stubs, parentComponent },
    ...(data && { data }),
    propsData: inputs.take({ ...options.attrs, ...options.props }),
    attrs: inputs.attrs,
    listeners: inputs.listeners,
    attachTo: options.attachTo?.appendChild(document.createElement('div')),
    ...splitSlots(options.slots || {}),
  })
  recordNativeEvents(wrapper)

  const root = wrapper.vm.$root
  const { setProps } = wrapper
  return Object.assign(adaptWrapper(wrapper, { isComponent: true }), {
    setProps(props: Data) {
      const declared = inputs.take(props)
      root.$forceUpdate()
      return setProps.call(wrapper, declared)
    },
    // The `destroy` method of Test Utils 1 removes the element before any hook has run, so it is not used.
    unmount() {
      root.$destroy()
      root.$el!.remove()
    },
  })
}
