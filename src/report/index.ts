// The migration report: what an app still leans on the layer for, and what Vue 3 would change in silence.
// Nothing here reaches a production build.
export { collectReport } from './collect'
export { describeInstance } from './describe'
export { getMigrationReport, type MigrationEntry, type MigrationKind } from './entries'
export { formatMigrationReport } from './format'
