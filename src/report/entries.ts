import { isDev } from '../internals/dev'

/** The way in which code leans on the layer. */
export type MigrationKind =
  'vue2-name' | 'vue3-name' | 'mixed-order' | 'creation-order' | 'hook-event' | 'directive-name'

/** One row of the migration report. */
export interface MigrationEntry {
  /** The component's name; `'(global mixin)'`; or `v-name` for a global directive. */
  component: string
  kind: MigrationKind
  /** The phase or directive hook, under its Vue 3 name. */
  phase: string
  /** What to change. */
  fix: string
}

const entries: MigrationEntry[] = []
const seen = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Adds `entry`, unless `definition` already has one of that kind and phase. */
export function addEntry(definition: object, entry: MigrationEntry): void {
  const keys = seen.get(definition) || new Set()
  const key = `${entry.kind} ${entry.phase}`
  if (!keys.has(key)) entries.push(entry)
  seen.set(definition, keys.add(key))
}

/**
 * What the components created so far lean on, when the plugin was installed with
 * `report: true`. Empty in production builds.
 */
export const getMigrationReport = (): MigrationEntry[] =>
  isDev ? entries.map((entry) => ({ ...entry })) : []
