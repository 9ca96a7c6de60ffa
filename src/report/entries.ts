import type { Options } from '../internals/definition'
import { isDev } from '../internals/dev'
import { memoize } from '../internals/utils'

/** The way in which code depends on this package, or on Vue 2. */
export type MigrationKind =
  | 'vue2-name'
  | 'vue3-name'
  | 'mixed-order'
  | 'creation-order'
  | 'hook-event'
  | 'directive-name'
  | 'array-watcher'
  | 'data-merge'
  | 'private-field'
  | 'async-setup'
  | 'undeclared-emit'
  | 'removed-api'
  | 'removed-option'
  | 'mixin-guard'
  | 'mixin-setup'
  | 'async-component'
  | 'v-model'
  | 'attrs-class'
  | 'false-attribute'
  | 'template-syntax'
  | 'router'

/** One row of the migration report. */
export interface MigrationEntry {
  /** The component's name; `'(global mixin)'`; or `v-name` for a global directive. */
  component: string
  kind: MigrationKind
  /** The phase or directive hook, under its Vue 3 name; or the watcher, data key, event or API. */
  phase: string
  /** What to change. */
  fix: string
  /** The component's file, where the build tool gives one. */
  file?: string
  /** Whose code it is. */
  origin: 'app' | 'dependency' | 'unknown'
  /** The dependency, where it can be told. */
  package?: string
  /** Where the finding is, if not in the component's own options. */
  via?: 'mixin' | 'extends' | 'directive'
  /** Whether plain Vue 3 would lose or break it. */
  blocks: boolean
}

const entries: MigrationEntry[] = []
let isOn = false

/** For a row, the mixins and bases that it was found in. They are objects, and so not a field. */
const sharedParts = /* @__PURE__ */ new WeakMap<object, Options[]>()
const findingsOf = /* @__PURE__ */ memoize((): Set<string> => new Set())

export function turnOn(): void {
  isOn = true
}

export const isReportOn = (): boolean => isOn

export const sharedPartsOf = (entry: object): Options[] => sharedParts.get(entry) ?? []

/** Adds `entry`, unless `definition` has had that finding already. */
export function addEntry(definition: object, entry: MigrationEntry, parts: Options[] = []): void {
  const key = `${entry.kind} ${entry.phase} ${entry.fix}`
  if (findingsOf(definition).has(key)) return
  findingsOf(definition).add(key)
  const known = Object.fromEntries(
    Object.entries(entry).filter(([, value]) => value !== undefined),
  ) as unknown as MigrationEntry
  sharedParts.set(known, parts)
  entries.push(known)
}

function copyOf(entry: MigrationEntry): MigrationEntry {
  const copy = { ...entry }
  sharedParts.set(copy, sharedPartsOf(entry))
  return copy
}

/**
 * Returns what the components that have been created so far must change for plain Vue 3. The plugin must be installed
 * with `report: true`. It is empty in production builds.
 *
 * @example
 * const blockers = getMigrationReport().filter((row) => row.blocks)
 */
export const getMigrationReport = (): MigrationEntry[] => (isDev ? entries.map(copyOf) : [])
