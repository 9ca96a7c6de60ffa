// Test Utils 1, as far as this folder uses it.
import * as installed from '@vue/test-utils'
import type { Options } from '../../../internals/definition'
import { isFunction } from '../../../internals/utils'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import type { Wrapper1 } from './wrapper'

export interface LocalVue extends Vue2App {
  config: { errorHandler?: unknown }
  use(...args: unknown[]): void
  component(name: string, component: object): void
}

export interface RootWrapper extends Omit<Wrapper1, 'vm'> {
  vm: Vue2Vm & NonNullable<Wrapper1['vm']> & { $root: Vue2Vm }
  destroy(): void
}

type Mount = (component: object, options?: object) => RootWrapper

export const testUtils = installed as unknown as {
  createLocalVue(): LocalVue
  mount: Mount
  shallowMount: Mount
}

/**
 * `component` with a render function in place of its template. Test Utils 1 does not export its compiler, but it
 * compiles, in place, what a mounted component registers.
 */
export function compiled(component: object): Options {
  const { template, render, components } = component as Options
  if (isFunction(component) || render || !(template || components)) return component as Options
  const copy = { ...component }
  testUtils.mount({ template: '<i />', components: { copy } }).destroy()
  return copy
}
