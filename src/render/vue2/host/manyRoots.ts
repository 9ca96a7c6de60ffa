// Vue 2 knows one node for each component. After each patch that may have moved or removed
// that node, an island with several brings the others along.
import type { Island } from './island'
import type { HostVm } from './types'

const islandsByOwner = /* @__PURE__ */ new WeakMap<HostVm, Set<Island>>()

/** The components whose patches place the node: the parent, and each further ancestor whose root the last one is. */
function ownersOf(vm: HostVm): HostVm[] {
  const { parent } = vm.$options
  if (!parent) return []
  return parent._vnode?.componentInstance === vm || parent._vnode === vm.$vnode
    ? [parent, ...ownersOf(parent)]
    : [parent]
}

function islandsOf(owner: HostVm): Set<Island> {
  let islands = islandsByOwner.get(owner)
  if (islands) return islands
  islandsByOwner.set(owner, (islands = new Set()))
  const update = owner._update
  owner._update = (tree, hydrating) => {
    update.call(owner, tree, hydrating)
    for (const island of islands) if (!island.isWaiting) island.gather()
  }
  return islands
}

/** Returns a function that ends it. */
export function followHostPatches(island: Island): () => void {
  const lists = ownersOf(island.vm).map(islandsOf)
  for (const islands of lists) islands.add(island)
  return () => lists.forEach((islands) => islands.delete(island))
}
