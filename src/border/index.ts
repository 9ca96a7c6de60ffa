// Where a component of one major runs in a tree of the other. It is written once, and the build compiles it for each
// host: see hosts/host.ts. docs/architecture.md has the map.
export { globalPropertyOf } from './apps/globalProperties'
export { defineReplaceable, withPrefix } from './apps/names'
export { shareApp } from './apps/shareApp'
export { shareVue2 } from './apps/shareVue2'
export { isVue3Directive } from './directives/forVue2'
export { directiveForVue3, isVue2Directive } from './directives/forVue3'
export { fromVue2, withTag } from './fromVue2'
export { fromVue3 } from './fromVue3'
export { slotPropsOfVue3 } from './fromVue3/slots'
export { translateVNode } from './fromVue3/translate'
export { viewOf } from './tree/vue2AsVue3'
export { standInOf } from './tree/vue3AsVue2'
