// With the bundler option `vue3.files`, a file uses a component of the other major with no `toHost` or `fromHost`.
// The plugin marks what each file exports with its major, and each Vue wraps a component of the other as it meets one.
import { getCurrentInstance, toRaw } from '@vue/runtime-core'
import { crossInVue2, fromVue2, isForVue2, isUnderTestUtils, markExport } from '../../../border'
import { hostVue } from '../../../hosts/onVue2/hostVue'
import { resolveTypesWith } from '../../../hosts/onVue2/runtime/componentType'
import { islandVmOf, type Vue3Instance } from '../../../hosts/vue3Types'
import { isDev } from '../../../internals/dev'
import { movedComponents } from '../../../internals/moved'
import { isObject, memoize, type Data } from '../../../internals/utils'
import { fromHost, toHost } from './crossings'
import { acceptFromVue2, typeForVue3 } from './prepareHost'

/** Only the host may have a compiler at run time. */
const needsCompiler = ({ template, render, __vueMajor }: Data): boolean =>
  !!template && !render && !__vueMajor

const typeForGuests = /* @__PURE__ */ memoize((component: Data): object => {
  if (isDev && component.__vueMajor === 3) movedComponents().add(component)
  return (
    isForVue2(component) || needsCompiler(component) ? fromHost(component) : typeForVue3(component)
  ) as object
})

/** Test Utils 1 finds and stubs only what Vue 2 creates. So in a spec, each moved child is shown through Vue 2. */
function typeForTestUtils(component: Data): object | undefined {
  const author = getCurrentInstance() as Vue3Instance | null
  if (component.__vueMajor !== 3 || !author || !isUnderTestUtils(islandVmOf(author))) return undefined
  // A stub gets its tag from this.
  const registered = Object.entries(author.type.components ?? {}).find(([, each]) => each === component)
  component.name ??= registered?.[0] ?? component.__name
  return fromVue2(component)
}

function resolveType(type: unknown): unknown {
  if (!isObject(type)) return type
  // A component may come out of reactive state.
  const component = toRaw(type) as Data
  return (isDev && typeForTestUtils(component)) || typeForGuests(component)
}

let isCrossing = false

function startCrossing(): void {
  isCrossing = true
  acceptFromVue2()
  resolveTypesWith(resolveType)
  crossInVue2(hostVue(), (options) => (options.__vueMajor === 3 ? toHost(options) : undefined))
}

export function markAsVue3<Value>(value: Value): Value {
  if (!isCrossing) startCrossing()
  if (!isObject(value) || !('template' in value) || !needsCompiler(value)) markExport(value)
  return value
}
