// The directives of a Vue 2 vnode, for the Vue 3 vnode that is made from it.
import * as vue3 from '#vue3'
import { findAsset } from '../../dialects'
import type { Vue2Directive, Vue2Instance, Vue2VNode } from '../../hosts'
import { camelize, capitalize } from '../../internals/names'
import { isFunction } from '../../internals/utils'
import { bindingFor, isVue3Directive, type Hooks } from '../directives/forVue2'
import { directiveForVue3, type BindingOfVue2 } from '../directives/forVue3'

/** Looks where Vue 2's `normalizeDirectives` does. */
function definitionOf({ name, def }: Vue2Directive, vm: Vue2Instance | undefined): Hooks {
  const inSetup = vm?._setupState?.[`v${capitalize(camelize(name))}`]
  const found = def ?? inSetup ?? findAsset(vm?.$options.directives, name) ?? {}
  return (isFunction(found) ? { bind: found, update: found } : found) as Hooks
}

interface SplitDirectives {
  dirs: vue3.DirectiveBinding[]
  rest: Vue2Directive[]
}

const NO_DIRECTIVES: SplitDirectives = { dirs: [], rest: [] }

/** Which of the directives become Vue 3's. `v-show` always does, to play the transition that Vue 3 puts around it. */
export type Taken = 'v-show' | "Vue 3's" | 'all'

/** The directives of `vnode` as Vue 3's `dirs`, and the rest, which Vue 2 must apply. */
export function splitDirectives(vnode: Vue2VNode, taken: Taken): SplitDirectives {
  const { context, data } = vnode
  if (!data?.directives) return NO_DIRECTIVES
  const dirs: vue3.DirectiveBinding[] = []
  const rest: Vue2Directive[] = []
  for (const given of data.directives) {
    const def = definitionOf(given, context)
    const ofVue3 = def.__guestDirective ?? (isVue3Directive(def) ? def : undefined)
    if (given.name === 'show') {
      dirs.push(bindingFor(vue3.vShow as object as Hooks, given, context))
    } else if (ofVue3 && taken !== 'v-show') {
      dirs.push(bindingFor(ofVue3, given, context))
    } else if (taken === 'all') {
      const original: BindingOfVue2['original'] = { directive: given, vnode }
      dirs.push(Object.assign(bindingFor(directiveForVue3(def, given.name), given, context), { original }))
    } else {
      rest.push(given)
    }
  }
  return { dirs, rest }
}
