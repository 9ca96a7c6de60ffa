// Translates the mounting options of Test Utils 2 for Test Utils 1.
import * as vue from 'vue-demi'
import { check } from '../../../internals/arguments'
import { isConstructor, type Definition, type Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { isFunction, type Data, type Handler } from '../../../internals/utils'
import type { Vue2Vm } from '../../../internals/vue2'
import type { ResolvedOptions } from '../options'
import { failWith, throwUnhandled } from './errors'
import { Inputs } from './inputs'
import { compiled, testUtils, type LocalVue, type RootWrapper } from './installed'
import { Slots } from './slots'
import { chooseStubs, resolveStubs } from './stubChoice'
import { adaptStubs } from './stubs'
import { adaptWrapper } from './wrapper'

/** A Vue of its own, so that nothing installed here reaches the next test. What plugins provide is added to `provided`. */
function createLocalVue({ global = {} }: ResolvedOptions, provided: Data): LocalVue {
  const { plugins = [], mixins = [], components = {}, directives = {}, stubs, config } = global
  const localVue = testUtils.createLocalVue()
  Object.assign(localVue.prototype, config?.globalProperties)
  // A plugin may use these two, as it would on an app of Vue 3's.
  Object.assign(localVue.config, { globalProperties: localVue.prototype })
  Object.assign(localVue, { provide: (key: string, value: unknown) => ((provided[key] = value), localVue) })
  // A plugin's components are registered through this too.
  const register = localVue.component
  localVue.component = function (name, component) {
    return register.call(this, name, component && compiled(component))
  }
  for (const plugin of plugins) localVue.use(...[plugin].flat())
  for (const mixin of mixins) localVue.mixin(mixin as Definition)
  for (const name in components) localVue.component(name, components[name])
  for (const name in directives) localVue.directive(name, directives[name])
  localVue.mixin(adaptStubs(global.renderStubDefaultSlot))
  localVue.mixin(chooseStubs(resolveStubs(stubs)))
  return localVue
}

/** The options of the parent that Test Utils 1 renders the component in. */
function parentOptions(inputs: Inputs, slots: Slots, errorCaptured: Handler): Options {
  return {
    errorCaptured,
    // Test Utils 1 has no option for these, so they are added to the vnode that it renders.
    beforeCreate: hide(function (this: Vue2Vm) {
      const render = this.$options.render as (...args: unknown[]) => { data: Data }
      this.$options.render = (...args: unknown[]) => {
        const vnode = render.apply(this, args)
        // Once Vue has made the vnode of a component, `on` holds its native listeners.
        const on = { ...inputs.nativeListeners }
        Object.assign(vnode.data, inputs.classAndStyle, { on, scopedSlots: slots.scopedFor(this) })
        return vnode
      }
    }),
  }
}

export function mountWithTestUtils(component: object, options: ResolvedOptions): object {
  check(
    !isFunction(component) || isConstructor(component),
    'component',
    'an object of options on Vue 2.7, which has no plain functions as components. Write { render } or { functional: true, render }',
  )
  const { global = {}, data, shallow } = options
  const { mocks, config } = global
  const provide: Data = { ...global.provide }
  const localVue = createLocalVue(options, provide)
  const inputs = new Inputs(localVue.extend({ extends: component as Definition }).options)
  const slots = new Slots(options.slots ?? {})

  // Until it has mounted, Test Utils 1 throws errors itself. It also calls a handler that a plugin has set.
  let isMounted = false
  const earlyErrors: unknown[] = []
  function errorCaptured(error: unknown, ...rest: unknown[]): false | undefined {
    if (!isMounted) earlyErrors.push(error)
    if (config?.errorHandler) (config.errorHandler as Handler)(error, ...rest)
    else if (isMounted && !localVue.config.errorHandler) failWith(error)
    else return undefined
    return false
  }

  // Test Utils 1 writes to the component that it is given, and mounts over its target and not inside it.
  const mount = shallow ? testUtils.shallowMount : testUtils.mount
  const definition = isFunction(component) ? component : { ...component, _Ctor: {} }
  const mountingOptions = {
    ...{ localVue, provide, mocks, stubs: resolveStubs(global.stubs) },
    ...(data && { data }),
    parentComponent: parentOptions(inputs, slots, errorCaptured),
    propsData: inputs.take({ ...options.attrs, ...options.props }),
    attrs: inputs.attrs,
    listeners: inputs.listeners,
    slots: slots.plain,
    attachTo: options.attachTo?.appendChild(document.createElement('div')),
  }
  let wrapper: RootWrapper
  try {
    wrapper = mount(definition, mountingOptions)
  } catch (error) {
    // Test Utils 1 throws a component's last error, which is often only a consequence of its first.
    throw earlyErrors.length ? earlyErrors[0] : error
  }
  // Test Utils 2 throws it even if a handler has heard it.
  if (earlyErrors.length) throw earlyErrors[0]
  isMounted = true

  const root = wrapper.vm.$root as Vue2Vm & { $set: Handler; vueTestUtils_childProps: Data }
  const { findComponent } = adaptWrapper(wrapper, { isComponent: true })
  return Object.assign(wrapper, {
    // Test Utils 1 has mounted a copy, so it does not know the component itself.
    findComponent: (selector: unknown) => (selector === component ? wrapper : findComponent(selector)),
    // The method of Test Utils 1 refuses an object that the prop holds already, so this writes where that would.
    setProps(props: Data) {
      for (const [name, value] of Object.entries(inputs.take(props)))
        root.$set(root.vueTestUtils_childProps, name, value)
      root.$forceUpdate()
      return vue.nextTick().then(throwUnhandled)
    },
    // The `destroy` method of Test Utils 1 removes the element before any hook has run, so it is not used.
    unmount() {
      root.$destroy()
      root.$el!.remove()
      throwUnhandled()
    },
  })
}
