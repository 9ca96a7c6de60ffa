import { createRequire } from 'node:module'
import * as Vue from 'vue'
import { isVue2, runtime } from './index'

const require = createRequire(import.meta.url)
// Loading Vue 2's renderer is what tells Vue 2 that it is on a server.
const renderer = isVue2 ? require('vue-server-renderer').createRenderer() : require('vue/server-renderer')

/** An app that renders on the server, or hydrates what the server sent. */
export function createUniversalApp(root, use = []) {
  const host = isVue2 ? runtime.createApp(root).host : Vue.createSSRApp(root)
  for (const plugin of use) host.use(...[plugin].flat())
  return isVue2 ? new host(root) : host
}

export const renderToString = (root, use) => renderer.renderToString(createUniversalApp(root, use))
