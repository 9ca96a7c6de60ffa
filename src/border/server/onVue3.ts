// On a Vue 3 server, each major's own renderer writes its part of the page. Vue 2's goes first, and leaves a mark in the
// place of each island. The holder then renders the HTML between those marks, and the islands themselves.
import * as host from '#host'
import * as vue3 from '#vue3'
import { propNamesIn } from '../../dialects'
import type { Vue2Instance, Vue2VNode, Vue3Instance, Vue3VNode } from '../../hosts'
import { camelize } from '../../internals/names'
import { noop, type Data } from '../../internals/utils'
import type { Holder } from '../fromVue2/holder'
import { HOLDER_MARK } from './hydration'
import { markup } from './nodes'
import { attrsAbove, provideContext, stylingAbove } from './shared'

interface Islands {
  /** It is random, so that no `v-html` can hold it. */
  mark: string
  vnodes: Vue3VNode[]
}

const islandsByHolder = /* @__PURE__ */ new WeakMap<Vue2Instance, Islands>()

function islandsAround({ $options: { parent } }: Vue2Instance): Islands {
  if (parent) return islandsByHolder.get(parent) ?? islandsAround(parent)
  throw new Error(
    "[vue-lockstep] In a Vue 3 app, vue-server-renderer cannot render a Vue 3 component. Render the app with Vue 3's renderToString.",
  )
}

/** What Vue 2's renderer is given for an island. `given` is the vnode of the component at its root. */
export function markIsland(parent: Vue3Instance, given: Vue3VNode): Vue2VNode {
  const { mark, vnodes } = islandsAround(parent.islandVm!)
  const declared = propNamesIn(given.type as Data)
  const attrs = Object.entries(attrsAbove(parent.islandVm!)).filter(
    ([name]) => !declared.includes(camelize(name)),
  )
  const added = { ...Object.fromEntries(attrs), ...stylingAbove(parent.islandVm!) }
  const vnode = vue3.cloneVNode(given as vue3.VNode, added) as Vue3VNode
  provideContext(parent)
  // Vue 3's renderer takes the holder for the parent.
  const { appContext, provides } = parent
  vnode.ce = (instance) => void Object.assign(instance, { parent, appContext, provides })
  vnodes.push(vnode)
  return markup(mark)
}

/** The attributes of scoped styles that the root gets from the components whose root it is. */
function scopeIdsAbove({ parent, vnode }: Vue3Instance): string[] {
  if (parent?.subTree !== vnode || parent.islandVm) return []
  return [parent.vnode.scopeId ?? [], scopeIdsAbove(parent)].flat()
}

const staticVNode = (html: string): vue3.VNode => vue3.createStaticVNode(html, 0)

async function renderTree({ vm, instance }: Holder, render: () => Vue2VNode): Promise<vue3.VNode> {
  const islands: Islands = { mark: `<!--${Math.random()}-->`, vnodes: [] }
  islandsByHolder.set(vm, islands)
  // Vue 3 runs a hook with its component as the current one, which a composable of Vue 2's must not find.
  await undefined

  const tree = render()
  const _scopeId = scopeIdsAbove(instance).join(' ') || undefined
  tree.parent = { data: {}, context: { $options: { _scopeId } } as object as Vue2Instance }
  // The renderer reads these from the instance that it is given. It would mark a root element as that of a page.
  Object.assign(vm.$options, { render: noop, serverPrefetch: undefined })
  Object.assign(vm, { _render: () => markup('', [tree]) })
  const context = instance.provides[vue3.ssrContextKey] as object
  const html = await host.runVue2(() => host.renderVue2ToString!(vm, context))

  if (!islands.vnodes.length && html[0] === '<') return staticVNode(html)
  const parts = html
    .split(islands.mark)
    .flatMap((part, index) => [staticVNode(part), islands.vnodes[index] ?? []].flat())
  return vue3.createVNode(vue3.Fragment, null, [vue3.createCommentVNode(HOLDER_MARK), ...parts])
}

/** Call in the `setup` of a holder, which is to return the result. `render` gives its tree. */
export function renderOnVue3Server(holder: Holder, render: () => Vue2VNode): () => vue3.VNode {
  let result: () => vue3.VNode
  // Vue 3's renderer ignores a prefetch that fails, so the error is kept for the render.
  vue3.onServerPrefetch(() =>
    renderTree(holder, render).then(
      (vnode) => (result = () => vnode),
      (error: unknown) =>
        (result = () => {
          throw error
        }),
    ),
  )
  return () => {
    // Vue 2 has applied these. Vue 3 would pass them on only to an element, and warn.
    holder.instance.vnode.dirs = null
    return result()
  }
}
