// What Vue 3's compiler must keep, in a template that may use components of Vue 2.
import { nameBranches } from './branchKeys'
import { markNativeListeners } from './nativeListeners'
import { addVue2TransitionClasses } from './transitionClasses'
import { warnOfVue2Syntax } from './vue2Syntax'

export { importsAutomatically, offerAutoImports } from './autoImports'
export { markSlots } from './slotMarks'

export interface TemplateOptions {
  vue2TransitionClasses?: boolean
  /** Whether the templates were once written for Vue 2, and so may still have its syntax. */
  isMoved?: boolean
}

export interface CompilerOptions {
  nodeTransforms?: unknown[]
}

/** The compiler's options, with the transforms added. */
export function withTransforms(given: CompilerOptions = {}, options: TemplateOptions = {}): CompilerOptions {
  const own = [
    ...(options.isMoved ? [warnOfVue2Syntax] : []),
    markNativeListeners,
    nameBranches,
    ...(options.vue2TransitionClasses ? [addVue2TransitionClasses] : []),
  ]
  return { ...given, nodeTransforms: [...new Set([...(given.nodeTransforms ?? []), ...own])] }
}
