import { check } from '../internals/arguments'
import { isDev } from '../internals/dev'
import { getMigrationReport, type MigrationEntry } from './entries'

const COLUMNS = ['component', 'kind', 'phase', 'fix'] as const

/** The report, or the given rows of it, as a plain-text table. Empty in production builds. */
export function formatMigrationReport(report?: readonly MigrationEntry[]): string {
  return isDev ? toTable(report || getMigrationReport()) : ''
}

function toTable(report: readonly MigrationEntry[]): string {
  check(Array.isArray(report), 'report', 'an array, as getMigrationReport() returns')
  if (!report.length) return 'Nothing that has run so far leans on vue-lockstep.'
  const rows = report.map((entry): string[] => COLUMNS.map((column) => entry[column]))
  const widths = COLUMNS.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  )
  const toLine = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd()
  return [COLUMNS, widths.map((width) => '-'.repeat(width)), ...rows].map(toLine).join('\n')
}
