// The migration report: what an app still leans on the layer for. Nothing here reaches a production build.
export { collectReport } from './collect'
export { describeInstance } from './describe'
export { getMigrationReport, type MigrationEntry, type MigrationKind } from './entries'
export { formatMigrationReport } from './format'
