// Vue 2 keeps the tag that a template has used for a component, and kits know their parts by it. Vue 3 keeps none.
import type { Vue3Type, Vue3VNode } from '../../hosts'
import { hyphenate } from '../../internals/names'
import { isObject, memoize } from '../../internals/utils'

/** For each of the components that an author registers, its name. */
const registeredNames = /* @__PURE__ */ memoize(
  (components: object) => new Map(Object.entries(components).map(([name, each]) => [each as unknown, name])),
)

/** Only a global component of Vue 2's is asked for by its tag. For any other, this takes the usual spelling of its name. */
export function tagOf(vnode: Vue3VNode): string | undefined {
  const type = vnode.type as Vue3Type
  if (!isObject(type)) return undefined
  const { tag, component } = type.__vue2 ?? {}
  if (tag) return tag
  const { components } = vnode.ctx?.type ?? {}
  const names = components && registeredNames(components)
  const name = names?.get(type) ?? names?.get(component) ?? type.name ?? type.__name
  return name && hyphenate(name)
}
