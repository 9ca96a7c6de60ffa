// What code of Vue 3's gets for `vue/server-renderer`, as in ./vue3.ts. A template that is compiled for the server
// leaves it to this function to create the vnode of a component.
import * as renderer from 'vue/server-renderer'
import { automatic } from './automatic'

export * from 'vue/server-renderer'

export const ssrRenderComponent: typeof renderer.ssrRenderComponent = (type, ...rest) =>
  renderer.ssrRenderComponent(automatic.typeForVue3(type) as typeof type, ...rest)
