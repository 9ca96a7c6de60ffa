// Says Test Utils 2's options in the terms of Test Utils 1.
import * as installed from '@vue/test-utils'
import type { Definition } from '../../../internals/definition'
import { isFunction } from '../../../internals/utils'
import type { Vue2App } from '../../../internals/vue2'
import type { ResolvedOptions } from '../testUtils'
import { withArrayResults, type Finder } from './findAll'

type Dictionary<T = unknown> = Record<string, T>

interface LocalVue extends Vue2App {
  use(...args: unknown[]): void
  component(name: string, component: object): void
}

interface TestUtils1 {
  createLocalVue(): LocalVue
  mount(component: object, options: object): Finder & { vm: { $root: { $el: Element; $destroy(): void } } }
}

export function mountWithTestUtils(component: object, options: ResolvedOptions): object {
  const testUtils = installed as unknown as TestUtils1
  const {
    plugins = [],
    mixins = [],
    components = {},
    directives = {},
    provide,
    mocks,
    stubs,
  } = options.global || {}
  // A Vue of its own, so that nothing installed here reaches the next test.
  const localVue = testUtils.createLocalVue()
  for (const plugin of plugins) localVue.use(...[plugin].flat())
  for (const mixin of mixins) localVue.mixin(mixin as Definition)
  for (const name in components) localVue.component(name, components[name])
  for (const name in directives) localVue.directive(name, directives[name])

  const declared = Object(localVue.extend({ extends: component as Definition }).options.props)
  // Test Utils 1 writes to the component that it is given, and mounts over its target and not inside it.
  const wrapper = testUtils.mount(isFunction(component) ? component : { ...component, _Ctor: {} }, {
    localVue,
    provide,
    mocks,
    stubs,
    attachTo: options.attachTo?.appendChild(document.createElement('div')),
    ...splitProps({ ...options.attrs, ...options.props }, declared),
    ...splitSlots(options.slots || {}),
  })

  const root = wrapper.vm.$root
  return Object.assign(withArrayResults(wrapper, { isRoot: true }), {
    // Its own `destroy` removes the element before any hook has run.
    unmount() {
      root.$destroy()
      root.$el.remove()
    },
  })
}

const camelize = (name: string): string => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())
const hyphenate = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase()

function splitProps(props: Dictionary, declared: Dictionary): object {
  const [propsData, attrs, listeners]: Dictionary[] = [{}, {}, {}]
  for (const [name, value] of Object.entries(props)) {
    if (camelize(name) in declared) {
      propsData[camelize(name)] = value
    } else if (/^on[A-Z]/.test(name)) {
      // On Vue 3, `onMyEvent` hears both `myEvent` and `my-event`.
      const event = name[2].toLowerCase() + name.slice(3)
      listeners[event] = listeners[hyphenate(event)] = value
    } else {
      attrs[name] = value
    }
  }
  return { propsData, attrs, listeners }
}

function splitSlots(given: Dictionary): object {
  const [slots, scopedSlots]: Dictionary[] = [{}, {}]
  for (const [name, slot] of Object.entries(given)) {
    // Test Utils 1 keeps only the first item of what a slot function returns.
    if (isFunction(slot) && !('options' in slot)) scopedSlots[name] = (props: never) => [slot(props)]
    else if (typeof slot === 'string' && /^\s*<template (#|v-slot)[^>]*=/.test(slot)) scopedSlots[name] = slot
    else slots[name] = slot
  }
  return { slots, scopedSlots }
}
