// The report as text that a team can work from: its own findings by file, and a line for each dependency.
import { check } from '../internals/arguments'
import type { Options } from '../internals/definition'
import { isDev } from '../internals/dev'
import { unique } from '../internals/utils'
import { getMigrationReport, isReportOn, sharedPartsOf, type MigrationEntry } from './entries'
import { describeFaults } from './guard'
import { describeProgress } from './progress'

/** Rows from an earlier release have only the first four fields. */
type Row = Pick<MigrationEntry, 'component' | 'kind' | 'phase' | 'fix'> & Partial<MigrationEntry>

/**
 * The report, or the given rows of it, as plain text. Empty in production builds.
 *
 * @example
 * console.log(formatMigrationReport())
 */
export function formatMigrationReport(report?: readonly Row[]): string {
  return isDev
    ? [
        format(report || getMigrationReport()),
        ...(report ? [] : [...describeProgress(), ...describeFaults()]),
      ].join('\n\n')
    : ''
}

function format(report: readonly Row[]): string {
  check(Array.isArray(report), 'report', 'an array, as getMigrationReport() returns')
  report.forEach((row, index) =>
    check(
      [row?.component, row?.kind, row?.fix].every((field) => typeof field === 'string'),
      `report[${index}]`,
      'a row of getMigrationReport(), with component, kind and fix',
    ),
  )
  if (!report.length) {
    return isReportOn()
      ? 'Nothing that has run so far leans on vue-lockstep.'
      : 'The migration report is off. To turn it on, install the plugin with use(LockstepPlugin, { report: true }).'
  }
  const rows: readonly Row[] = report
  const [app, dependencies] = ['app', 'dependency'].map((origin) =>
    rows.filter((row) => row.origin === origin),
  )
  const unknown = rows.filter((row) => row.origin !== 'app' && row.origin !== 'dependency')
  const text = [
    [
      `${rows.length} ${rows.length === 1 ? 'finding' : 'findings'}`,
      `  in the app: ${tally(app)}`,
      ...(unknown.length ? [`  of unknown origin: ${tally(unknown)}`] : []),
      `  in dependencies: ${tally(dependencies)}`,
    ].join('\n'),
    ...listFindings(app),
    ...(unknown.length ? ['Of unknown origin', ...listFindings(unknown)] : []),
    ...(dependencies.length ? [listDependencies(dependencies)] : []),
  ].join('\n\n')
  return shortenPaths(text, app)
}

const isBlocker = (row: Row): boolean => !!row.blocks

const tally = (rows: readonly Row[]): string => `${rows.length} (${rows.filter(isBlocker).length} blocking)`

function groupBy<Key>(rows: Row[], keysOf: (row: Row) => Key[]): [Key, Row[]][] {
  const groups = new Map<Key, Row[]>()
  for (const row of rows) {
    for (const key of keysOf(row)) groups.set(key, [...(groups.get(key) ?? []), row])
  }
  return [...groups]
}

const placeOf = ({ file, component }: Row): string => (file ? `${file} (${component})` : component)

/** A row stands under each mixin that it was found in, and under its component if it was found there. */
function listFindings(rows: Row[]): string[] {
  const groups = groupBy<Options | string>(rows, (row) => {
    const parts = sharedPartsOf(row)
    return row.via && parts.length ? parts : [placeOf(row), ...parts]
  })
  return groups
    .map(([key, group]) => ({
      blocks: group.some(isBlocker),
      isShared: typeof key !== 'string',
      lines:
        typeof key === 'string'
          ? [key, ...linesOf(group)]
          : [
              titleOf(key, group),
              ...linesOf(group),
              ...unique(group.map((row) => `    used by ${placeOf(row)}`)),
            ],
    }))
    .sort(
      (a, b) =>
        Number(b.blocks) - Number(a.blocks) ||
        Number(a.isShared) - Number(b.isShared) ||
        a.lines[0].localeCompare(b.lines[0]),
    )
    .map(({ lines }) => lines.join('\n'))
}

function linesOf(rows: Row[]): string[] {
  const blockersFirst = [...rows.filter(isBlocker), ...rows.filter((row) => !isBlocker(row))]
  return unique(
    blockersFirst.map(({ blocks, kind, fix }) => `  ${blocks ? 'blocks' : '      '}  ${kind}: ${fix}`),
  )
}

/** A mixin seldom has a name or a file, but its methods can be searched for. */
function titleOf(options: Options, rows: Row[]): string {
  const noun = rows.some(({ via }) => via === 'extends') ? 'Base' : 'Mixin'
  const name = options['__file'] ?? options.name
  if (name) return `${noun} ${name}`
  const members = Object.keys({ ...(options.methods as object), ...(options.computed as object) })
  const clues = members.length ? members : Object.keys(options).filter((key) => !key.startsWith('_'))
  return `${noun} with ${clues.slice(0, 3).join(', ')}`
}

function listDependencies(rows: Row[]): string {
  const lines = groupBy(rows, (row) => [row.package ?? '(package not known)'])
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([name, group]) => {
      const places = unique(group.map(({ component }) => component))
      return `  ${name}: ${tally(group)}, in ${places.slice(0, 3).join(', ')}${places.length > 3 ? ` and ${places.length - 3} more` : ''}`
    })
  return ['Dependencies', ...lines].join('\n')
}

/** Vite gives absolute paths. What comes before the app's `src` says nothing. */
function shortenPaths(text: string, app: Row[]): string {
  const roots = unique(app.flatMap(({ file = '' }) => /^(.+[/\\])src[/\\]/.exec(file)?.[1] ?? []))
  return roots.length === 1 ? text.split(roots[0]).join('') : text
}
