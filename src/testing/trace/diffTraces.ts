import { check, checkOptions } from '../../internals/arguments'
import { formatEntry, type LifecycleTrace, type TraceEntry } from './traceLifecycle'

/** A trace, its entries, its lines or its text. */
export type TraceLike = LifecycleTrace | readonly (TraceEntry | string)[] | string

/** One row of a side-by-side difference. */
export interface DiffRow {
  left?: string
  right?: string
  /** `moved`: the other side has this line elsewhere. `only`: the other side lacks it. */
  kind: 'same' | 'moved' | 'only'
}

/** What `diffTraces` returns. */
export interface TraceDiff {
  identical: boolean
  rows: DiffRow[]
  /** The two traces in columns, with a note on each row that differs. */
  toString(): string
}

/** The options of `diffTraces`. */
export interface DiffOptions {
  /** The headings of the two columns. */
  labels?: readonly [string, string]
}

function toLines(trace: TraceLike, argument: string): string[] {
  if (typeof trace === 'string') return trace.split(/\r?\n/).filter(Boolean)
  const entries = Array.isArray(trace) ? trace : (trace as LifecycleTrace | undefined)?.entries
  check(Array.isArray(entries), argument, 'a trace, its entries or its text')
  return (entries as (TraceEntry | string)[]).map((entry) =>
    typeof entry === 'string' ? entry : formatEntry(entry),
  )
}

/** Lines up the longest run of lines that both sides have in the same order. */
function align(left: string[], right: string[]): DiffRow[] {
  // common[i][j] is the length of that run for left[i..] and right[j..].
  const common = Array.from({ length: left.length + 1 }, () => new Uint32Array(right.length + 1))
  for (let i = left.length - 1; i >= 0; i--) {
    for (let j = right.length - 1; j >= 0; j--) {
      common[i][j] =
        left[i] === right[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1])
    }
  }

  const rows: DiffRow[] = []
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    if (left[i] === right[j]) rows.push({ left: left[i++], right: right[j++], kind: 'same' })
    else if (j === right.length || (i < left.length && common[i + 1][j] >= common[i][j + 1])) {
      rows.push({ left: left[i++], kind: 'only' })
    } else rows.push({ right: right[j++], kind: 'only' })
  }
  return rows
}

function markMoves(rows: DiffRow[]): void {
  for (const row of rows) {
    const twin =
      row.kind === 'only' &&
      rows.find((other) => other.kind === 'only' && row.left && other.right === row.left)
    if (twin) row.kind = twin.kind = 'moved'
  }
}

function format(rows: DiffRow[], [leftLabel, rightLabel]: readonly [string, string]): string {
  const noteOn = ({ kind, left }: DiffRow): string =>
    ({ same: '', moved: '~ order differs', only: `! lost on ${left ? rightLabel : leftLabel}` })[kind]
  const table = [
    [leftLabel, rightLabel, ''],
    ...rows.map((row) => [row.left || '', row.right || '', noteOn(row)]),
  ]
  const widths = [0, 1].map((column) =>
    table.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  )
  table.splice(1, 0, [...widths.map((width) => '-'.repeat(width)), ''])
  return table
    .map(([left, right, note]) => `${left.padEnd(widths[0])} | ${right.padEnd(widths[1])}  ${note}`.trimEnd())
    .join('\n')
}

/**
 * Compares two traces, and tells hooks that changed places from hooks that one side lost.
 *
 * @example
 * console.log(String(diffTraces(onVue2, onVue3)))
 */
export function diffTraces(a: TraceLike, b: TraceLike, options: DiffOptions = {}): TraceDiff {
  checkOptions(options, 'diffTraces', ['labels'])
  const { labels = ['a', 'b'] } = options
  const rows = align(toLines(a, 'a'), toLines(b, 'b'))
  markMoves(rows)
  return { identical: rows.every((row) => row.kind === 'same'), rows, toString: () => format(rows, labels) }
}
