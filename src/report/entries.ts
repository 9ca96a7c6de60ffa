import { check } from '../internals/arguments'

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
  process.env.NODE_ENV !== 'production' ? entries.map((entry) => ({ ...entry })) : []

/** The report, or the given rows of it, as a plain-text table. Empty in production builds. */
export const formatMigrationReport = (report?: readonly MigrationEntry[]): string =>
  process.env.NODE_ENV !== 'production' ? toTable(report || entries) : ''

function toTable(report: readonly MigrationEntry[]): string {
  check(Array.isArray(report), 'report')
  if (!report.length) return 'Nothing that has run so far leans on vue-lockstep.'
  const header = ['component', 'kind', 'phase', 'fix'] as const
  const rows = [header, ...report.map((entry) => header.map((column) => entry[column]))]
  const widths = header.map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  )
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n')
}
