export { useAttrs } from './attrs'
export { completeDefinition } from './definition'
export { h } from './h'
export { checkRoots } from './limits'
