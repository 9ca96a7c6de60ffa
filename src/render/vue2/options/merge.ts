import { unique } from '../../../internals/utils'
import { BEFORE_CREATE, CREATED, PHASES, TEARDOWN_PHASES } from '../../../phases'
import { declarationsOf } from '../component/propSpecs'
import type { ComponentOptions } from '../component/types'
import { isArray, isHandler, toArray, type Data } from '../shared/values'

export type MergeStrategy = (merged: unknown, added: unknown) => unknown

const mergeLists: MergeStrategy = (merged, added) => unique([...toArray(merged), ...toArray(added)])

const mergeObjects: MergeStrategy = (merged, added) => ({ ...(merged as Data), ...(added as Data) })

const mergeDeclarations: MergeStrategy = (merged, added) =>
  mergeObjects(declarationsOf(merged as Data), declarationsOf(added as Data))

/** `['a']` becomes `{ a: 'a' }`. */
export const injectionsOf = (option: unknown): Data =>
  isArray(option) ? Object.fromEntries(option.map((name) => [name, name])) : (option as Data)

export const resultOf = (option: unknown, vm: unknown): Data =>
  (isHandler(option) ? option.call(vm, vm) : option) as Data

const mergeResults: MergeStrategy = (merged, added) =>
  function (this: unknown) {
    return Object.assign(resultOf(merged, this) ?? {}, resultOf(added, this))
  }

function mergeWatchers(merged: unknown, added: unknown): Data {
  const watchers = { ...(merged as Data) }
  for (const [source, handlers] of Object.entries(added as Data))
    watchers[source] = mergeLists(watchers[source], handlers)
  return watchers
}

function strategyFor(key: string): MergeStrategy | undefined {
  if (key === 'data' || key === 'provide') return mergeResults
  if (key === 'props' || key === 'emits') return mergeDeclarations
  if (key === 'inject') return (merged, added) => mergeObjects(injectionsOf(merged), injectionsOf(added))
  if (key === 'watch') return mergeWatchers
  if (['methods', 'computed', 'components', 'directives'].includes(key)) return mergeObjects
  if ([BEFORE_CREATE, CREATED, ...PHASES].some(({ name }) => name === key)) return mergeLists
}

/** Each options object that goes into a component, in the order of merging. */
const partsOf = (options: ComponentOptions): ComponentOptions[] => [
  ...[...toArray<ComponentOptions>(options.extends), ...(options.mixins ?? [])].flatMap((part) =>
    partsOf((part.__vccOpts as ComponentOptions | undefined) ?? part),
  ),
  options,
]

/** Under the main entry's `defineComponent` or plugin, Vue 2's teardown names count too. */
function withVue3Names(part: ComponentOptions): ComponentOptions {
  const copy = { ...part }
  for (const { name, vue2Name } of TEARDOWN_PHASES) copy[name] ??= part[vue2Name]
  return copy
}

/** `definitions` are the app's mixins, and last the component itself. */
export function mergeOptions(
  definitions: ComponentOptions[],
  custom: Record<string, MergeStrategy>,
): ComponentOptions {
  const own = definitions[definitions.length - 1]
  const parts = definitions.flatMap(partsOf)
  if (parts.length === 1 && !own.lockstep) return own

  const merged: ComponentOptions = {}
  for (const part of parts.some(({ lockstep }) => lockstep) ? parts.map(withVue3Names) : parts) {
    for (const key in part) {
      const strategy = strategyFor(key)
      if (!strategy) merged[key] = custom[key] ? custom[key](merged[key], part[key]) : part[key]
      else if (part[key]) merged[key] = merged[key] ? strategy(merged[key], part[key]) : part[key]
    }
  }
  merged.expose = own.expose
  return merged
}
