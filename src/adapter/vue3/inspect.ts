import type { Phase } from '../../phases'
import type { Parts, Vm } from '../types'
import { hooksOf } from './hooks'

export function partsOf({ $: { type, appContext } }: Vm): Parts {
  return {
    definitions: [type],
    globals: appContext.mixins,
    isBuiltIn: ['KeepAlive', 'BaseTransition', 'TransitionGroup', 'AsyncComponentWrapper'].includes(
      type.name as string,
    ),
  }
}

/** Call at the end of `created`, when the lists hold no Options hook yet. */
export function compositionHookCount(vm: Vm, phase: Phase): number {
  let count = (hooksOf(vm, phase) || []).filter((hook) => !hook.hidden).length
  if (phase === 'unmounted') {
    // Vue adds one of its own for each hook that it copies to a kept-alive ancestor.
    const copied = (vm.$.a?.length || 0) + (vm.$.da?.length || 0)
    for (let ancestor = vm.$.parent; ancestor; ancestor = ancestor.parent) {
      if (ancestor.parent?.type.__isKeepAlive) count -= copied
    }
  }
  return count
}
