// Vue 3 puts a proxy around each object in a component's state, and a private field cannot be read through a proxy.
import { isFunction, isObject, memoize, type Data } from '../../../internals/utils'
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { checking } from '../../guard'
import { note } from '../../note'

/** The syntax, and the helpers that Babel, esbuild, SWC and TypeScript write in its place. */
const PRIVATE_ACCESS = /\bthis\.#[\w$]|_(class_?private|private(get|set|method))\w*\)?\(/i

/** The state is looked at after each render, so only this many levels, and this many entries of each. */
const DEPTH = 4
const WIDTH = 30

const readsPrivateField = /* @__PURE__ */ memoize((prototype: object): boolean => {
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype))
  const parent: object | null = Object.getPrototypeOf(prototype)
  return (
    members
      .flatMap(([name, { value, get, set }]) => (name === 'constructor' ? [] : [value, get, set]))
      .some((member) => isFunction(member) && PRIVATE_ACCESS.test(String(member))) ||
    (!!parent && readsPrivateField(parent))
  )
})

/** Vue 2 gives `__ob__` to what it makes reactive, which leaves out what is frozen or marked raw, as Vue 3 does. */
function findInstance(value: unknown, depth: number, seen: Set<unknown>): object | undefined {
  if (!isObject(value) || !('__ob__' in value) || seen.has(value)) return undefined
  seen.add(value)
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype && readsPrivateField(prototype)) return value
  if (!depth) return undefined
  const inner = Array.isArray(value) ? value.slice(0, WIDTH) : Object.values(value).slice(0, WIDTH)
  for (const item of inner) {
    const found = findInstance(item, depth - 1, seen)
    if (found) return found
  }
  return undefined
}

/** Of all refs, only those of `ref` and `shallowRef` have `dep`. Reading any other would run the user's getter. */
const unwrap = (value: unknown): unknown =>
  isObject(value) && '__v_isRef' in value && 'dep' in value ? (value as Data).value : value

function inspectState(vm: Vue2Vm & { $data: Data; _setupState?: Data }): void {
  const seen = new Set()
  for (const [key, value] of Object.entries({ ...vm._setupState, ...vm.$data })) {
    const instance = findInstance(unwrap(value), DEPTH, seen)
    if (!instance) continue
    const fix = `Wrap the ${instance.constructor.name} in ${key} in markRaw(). Its private fields throw behind Vue 3's proxy.`
    note(vm, { kind: 'private-field', phase: key, fix, blocks: true })
  }
}

export function watchPrivateFields(Vue: Vue2App): void {
  const inspect = checking(inspectState)
  Vue.mixin({ created: inspect, mounted: inspect, updated: inspect })
}
