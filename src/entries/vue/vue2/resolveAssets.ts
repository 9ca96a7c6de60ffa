// A guest's template also finds the host's global components and directives, such as `<router-link>`.
import * as runtime from '@vue/runtime-core'
import { isString } from '@vue/shared'
import {
  directiveForVue3,
  isIgnoredElement,
  isUnderTestUtils,
  isVue2Directive,
  isVue3Directive,
  LinkForVue3,
  withTag,
} from '../../../border'
import { findAsset, optionsOf } from '../../../dialects'
import { islandVmOf, isMoved, type Vue3Instance } from '../../../hosts/vue3Types'
import { isDev } from '../../../internals/dev'
import type { Data } from '../../../internals/utils'
import { fromHost } from './crossings'
import { acceptFromVue2 } from './prepareHost'

const currentInstance = (): Vue3Instance | null => runtime.getCurrentInstance() as Vue3Instance | null

function globalOfHost(kind: 'components' | 'directives', name: string): object | undefined {
  const vm = islandVmOf(currentInstance())
  // Test Utils 1 registers its stubs on each instance.
  return findAsset((isDev && isUnderTestUtils(vm) ? vm!.$options : vm?.$options._base!.options)?.[kind], name)
}

const isRouterLink = (options: Data): boolean =>
  options.name === 'RouterLink' && !options.$_vueTestUtils_original

function globalComponentOfHost(name: string): object | undefined {
  const component = globalOfHost('components', name)
  if (component && isRouterLink(optionsOf(component)) && isMoved(currentInstance()!)) return LinkForVue3
  // The host's `<transition>` and `<keep-alive>` work only on its own vnodes.
  return component && !optionsOf(component).abstract ? withTag(fromHost(component), name) : undefined
}

export function resolveDynamicComponent(given: unknown): unknown {
  acceptFromVue2()
  // Vue gives a name back as it is if it knows no such component.
  const own = runtime.resolveDynamicComponent(given)
  return isString(own) ? (globalComponentOfHost(own) ?? own) : own
}

export function resolveComponent(name: string, maybeSelfReference?: boolean): unknown {
  const found = resolveDynamicComponent(name)
  return isString(found) && !isIgnoredElement(name)
    ? runtime.resolveComponent(name, maybeSelfReference)
    : found
}

/** `imported` is what a tool has imported for the name: see bundlers/templates/autoImports.ts. */
export function resolveDirective(name: string, imported?: object): unknown {
  const { directives, type, appContext } = currentInstance() ?? {}
  const own =
    imported ?? findAsset(directives ?? type?.directives, name) ?? findAsset(appContext?.directives, name)
  if (own) return isVue2Directive(own) ? directiveForVue3(own, name) : own
  const ofHost = globalOfHost('directives', name)
  // Vue's own function has the warning.
  if (!ofHost) return runtime.resolveDirective(name)
  // One with no hooks is a mark that a kit looks for.
  return isVue3Directive(ofHost) ? ofHost : directiveForVue3(ofHost, name)
}
