import { markRaw } from '../reactivity/flags'
import { proxyRefs } from '../reactivity/ref'
import type { Instance, PublicInstance } from './instance'
import { BUILT_IN_PROPERTIES } from './publicInstance'

/** What others get of a component: all of `this`, or what it exposes. A functional one shows its parent's. */
export function publicFaceOf(instance: Instance): PublicInstance | null {
  const { exposed, proxy, parent } = instance
  if (!proxy) return parent && publicFaceOf(parent)
  if (!exposed) return proxy

  // The host walks up through `$parent`, and needs its own fields on the way.
  const isShared = (key: string): boolean =>
    BUILT_IN_PROPERTIES.has(key) || (key[0] === '_' && key in instance.hostSide)
  return (instance.exposeProxy ??= new Proxy(proxyRefs(markRaw(exposed)), {
    get: (target, key: string) => (key in target ? target[key] : isShared(key) ? proxy[key] : undefined),
    has: (target, key) => key in target || BUILT_IN_PROPERTIES.has(key),
  }))
}
