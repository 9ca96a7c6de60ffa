import { toVue2Name, type Phase } from '../../phases'
import type { Parts, Vm } from '../types'
import { mixinsOf } from './app'
import { hooksOf } from './hooks'
import { declaredHooks } from './order'

export function partsOf(vm: Vm): Parts {
  const root = vm._lockstepRootOptions
  const isBase = vm.constructor === vm.$options._base
  return {
    definitions: !root ? [vm.constructor] : isBase ? [root] : [root, vm.constructor],
    globals: mixinsOf(vm.$options._base),
    // `<transition-group>` is the one built-in that is not abstract.
    isBuiltIn: !!vm.$options.abstract || 'hasMove' in Object(vm.$options.methods),
  }
}

export function compositionHookCount(vm: Vm, phase: Phase): number {
  const declared = declaredHooks(vm)[toVue2Name(phase)] || []
  return (hooksOf(vm, phase) || []).filter((hook) => !hook.hidden && !declared.includes(hook)).length
}
