// What Vue 3's compiler must keep, in a template that may use components of Vue 2.
import { nameBranches } from './branchKeys'
import { markNativeListeners } from './nativeListeners'
import { addVue2TransitionClasses } from './transitionClasses'
import { warnOfVue2Syntax } from './vue2Syntax'

export { importsAutomatically, offerAutoImports } from './autoImports'

export interface TemplateOptions {
  vue2TransitionClasses?: boolean
  /** Whether the templates are those of `vue3.files` in a 2.7 app. */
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

/**
 * Vue's `withCtx` hides whether a compiled slot takes props, and Vue 2 kits treat the two kinds differently.
 * The new name is as long as the old, so the source map stays right.
 */
export function markSlots(code: string): string | undefined {
  // webpack runs a loader twice on a block of a `.vue` file.
  if (!code.includes('_withCtx(') || code.includes('_slotCtx(')) return undefined
  const helper =
    'function _slotCtx(slot, ...rest) { return Object.assign(_withCtx(slot, ...rest), { takesProps: slot.length > 0, namesBranches: true }) }'
  return `${code.replace(/\b_withCtx\(/g, '_slotCtx(')}\n${helper}`
}
