// Where a component of one major runs in a tree of the other. It is written once, and the build compiles it for each
// host: see hosts/host.ts. docs/architecture.md has the map.
export { defineReplaceable, withPrefix } from './apps/names'
export { shareApp } from './apps/shareApp'
export { shareVue2 } from './apps/shareVue2'
export { fromVue2 } from './fromVue2'
export { fromVue3 } from './fromVue3'
export { slotPropsOfVue3 } from './fromVue3/slots'
export { translateVNode } from './fromVue3/translate'
export { viewOf } from './tree/vue2AsVue3'
