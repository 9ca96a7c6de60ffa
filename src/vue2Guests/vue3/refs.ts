// Vue 3's template refs, for nodes that Vue 2 creates.
import * as vue from 'vue-demi'
import { isFunction, remove, toArray, type Data } from '../../internals/utils'
import type { HostInstance, HostRef, HostVNode } from './privateTypes'

/** The places that a ref's value is kept in. */
function holdersOf({ i: owner, r: ref, k: key }: HostRef, host: HostInstance): [holder: Data, key: string][] {
  // Until it has a ref, an instance has Vue's shared empty object. `host` never has one.
  if (owner!.refs === host.refs) owner!.refs = {}
  const { refs, setupState } = owner!
  if (vue.isRef(ref))
    return [[ref as unknown as Data, 'value'], ...(key ? [[refs, key] as [Data, string]] : [])]
  const name = String(ref)
  // With `useTemplateRef`, `refs` has a setter, and what `setup` returned is read-only.
  const inSetup = vue.toRaw(setupState)[name]
  const isUsedInSetup =
    name in setupState && !Object.getOwnPropertyDescriptor(refs, name)?.set && !vue.isReadonly(inSetup)
  return [[refs, name], ...(isUsedInSetup ? [[setupState, name] as [Data, string]] : [])]
}

export function setRefs(refs: HostVNode['ref'], value: unknown, isSet: boolean, host: HostInstance): void {
  for (const ref of toArray(refs ?? []).filter(({ i }) => i)) {
    if (isFunction(ref.r)) {
      ref.r((isSet ? value : null) as never)
      continue
    }
    for (const [holder, key] of holdersOf(ref, host)) {
      if (!ref.f) {
        // A node that replaces this one has set the ref already.
        if (isSet || holder[key] === value) holder[key] = isSet ? value : null
        continue
      }
      if (!Array.isArray(holder[key])) holder[key] = []
      const list = holder[key] as unknown[]
      if (!isSet) remove(list, value)
      else if (!list.includes(value)) list.push(value)
    }
  }
}
