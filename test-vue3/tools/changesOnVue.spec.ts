// Holds the table "What changes on the app's Vue" to what the built package does.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { ENTRIES } from '../../scripts/build/entries.mjs'
import { runScenario } from './scenarios/run'

const MAJORS = { vue2: '2.7', vue3: '3' }
const entries = Object.keys(ENTRIES).map((name) =>
  name === 'index' ? 'vue-lockstep' : `vue-lockstep/${name}`,
)

const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code)

/** In the column "When", the first piece of code names the use. */
function readTable() {
  const sections = readFileSync('docs/architecture.md', 'utf8').split(/^## /m)
  const section = sections.find((each) => each.startsWith("What changes on the app's Vue"))
  const [, , ...rows] = section.split('\n').filter((line) => line.startsWith('|'))
  return rows.map((row) => {
    const [, entry, vue, what, when] = row.split('|')
    return {
      entries: codeIn(entry),
      majors: vue.trim().split(', '),
      changes: codeIn(what).map((path) => `${codeIn(when)[0]}: ${path}`),
    }
  })
}

const rows = readTable()

test('each row names an entry, a major and a change', () => {
  for (const row of rows) {
    expect(entries).toEqual(expect.arrayContaining(row.entries))
    expect(Object.values(MAJORS)).toEqual(expect.arrayContaining(row.majors))
    expect(row.entries.length * row.changes.length).toBeGreaterThan(0)
  }
})

describe.each(Object.keys(MAJORS))('on %s', (major) => {
  test.each(entries)('%s changes what the table says, and no more', (entry) => {
    const listed = rows
      .filter((row) => row.entries.includes(entry) && row.majors.includes(MAJORS[major]))
      .flatMap((row) => row.changes)
    expect(runScenario('changesOnVue.mjs', [entry, major]).toSorted()).toEqual(listed.toSorted())
  })
})
