// A guest's template also finds the host's global components, such as `<router-link>`.
import * as runtime from '@vue/runtime-core'
import { isString } from '@vue/shared'
import { findAsset, optionsOf } from '../../../dialects'
import { islandVmOf, type Vue3Instance } from '../../../hosts/vue3Types'
import { fromHost } from './crossings'
import { acceptFromVue2 } from './prepareHost'

function globalComponentOfHost(name: string): object | undefined {
  const vm = islandVmOf(runtime.getCurrentInstance() as Vue3Instance | null)
  const component = findAsset(vm?.$options._base!.options.components, name)
  // The host's `<transition>` and `<keep-alive>` work only on its own vnodes.
  return component && !optionsOf(component).abstract ? fromHost(component) : undefined
}

export function resolveDynamicComponent(given: unknown): unknown {
  acceptFromVue2()
  // Vue gives a name back as it is if it knows no such component.
  const own = runtime.resolveDynamicComponent(given)
  return isString(own) ? (globalComponentOfHost(own) ?? own) : own
}

export function resolveComponent(name: string, maybeSelfReference?: boolean): unknown {
  const found = resolveDynamicComponent(name)
  return isString(found) ? runtime.resolveComponent(name, maybeSelfReference) : found
}
