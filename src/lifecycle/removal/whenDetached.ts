// A leave transition can end in many ways, on any ancestor. All of them take a node out of the document.
import type { Stop } from '../../internals/utils'

interface Waiting {
  node: Node
  then(): void
}

const waiting = /* @__PURE__ */ new Set<Waiting>()
/** One observer serves all nodes, and exists only while a node is waiting. */
let observer: MutationObserver | undefined

/** Call for a node that is in the document. */
export function whenDetached(node: Node, then: () => void): Stop {
  const entry = { node, then }
  waiting.add(entry)
  observer ||= new MutationObserver(runThoseDue)
  observeAround(node)
  return () => forget(entry)
}

/** An observer does not see into a shadow root, so each one on the way up is observed by itself. */
function observeAround(node: Node): void {
  const root = node.getRootNode()
  observer!.observe(root, { childList: true, subtree: true })
  if (root.nodeType === root.DOCUMENT_FRAGMENT_NODE && 'host' in root) observeAround(root.host as Node)
}

function runThoseDue(): void {
  for (const entry of waiting) {
    if (entry.node.isConnected) continue
    forget(entry)
    entry.then()
  }
}

function forget(entry: Waiting): void {
  waiting.delete(entry)
  if (waiting.size) return
  observer?.disconnect()
  observer = undefined
}
