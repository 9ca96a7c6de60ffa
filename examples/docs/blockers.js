import { formatMigrationReport, getMigrationReport } from 'vue-lockstep'

// Call it in `afterAll`, with the blockers that you have yet to fix, such as 'Clock vue2-name'.
export function failOnNewBlockers(known) {
  const blockers = getMigrationReport().filter((row) => row.blocks && row.origin !== 'dependency')
  const added = blockers.filter((row) => !known.includes(`${row.component} ${row.kind}`))
  if (added.length) throw new Error(formatMigrationReport(added))
}
