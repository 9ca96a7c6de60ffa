// Vue 3's template refs, for nodes that Vue 2 creates.
import * as vue3 from '#vue3'
import { isFunction, remove, toArray, type Data } from '../../internals/utils'
import type { Vue3Instance, Vue3Ref, Vue3VNode } from '../../hosts'

let sharedEmptyRefs: Data | undefined

/** Until it has a ref, an instance has Vue's shared empty object. `instance` must be one that never has a ref. */
export function findEmptyRefs(instance: Vue3Instance): void {
  sharedEmptyRefs = instance.refs
}

/** An object that may be written to. */
export function refsOf(instance: Vue3Instance): Data {
  if (instance.refs === sharedEmptyRefs) instance.refs = {}
  return instance.refs
}

/** The places that a ref's value is kept in. */
function holdersOf({ i: owner, r: ref, k: key }: Vue3Ref): [holder: Data, key: string][] {
  const refs = refsOf(owner!)
  const { setupState } = owner!
  if (vue3.isRef(ref))
    return [[ref as unknown as Data, 'value'], ...(key ? [[refs, key] as [Data, string]] : [])]
  const name = String(ref)
  // With `useTemplateRef`, `refs` has a setter, and what `setup` returned is read-only.
  const inSetup = vue3.toRaw(setupState)[name]
  const isUsedInSetup =
    name in setupState && !Object.getOwnPropertyDescriptor(refs, name)?.set && !vue3.isReadonly(inSetup)
  return [[refs, name], ...(isUsedInSetup ? [[setupState, name] as [Data, string]] : [])]
}

export function setRefs(refs: Vue3VNode['ref'], value: unknown, isSet: boolean): void {
  for (const ref of toArray(refs ?? []).filter(({ i }) => i)) {
    if (isFunction(ref.r)) {
      ref.r((isSet ? value : null) as never)
      continue
    }
    for (const [holder, key] of holdersOf(ref)) {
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
