// The migration report lists what an app still needs this package for, and what Vue 3 would change without a warning.
// Nothing here reaches a production build.
export { collectReport } from './collect'
export type { ReportOptions } from './dependencies'
export { describeInstance } from './describe'
export { getMigrationReport, type MigrationEntry, type MigrationKind } from './entries'
export { formatMigrationReport } from './format'
