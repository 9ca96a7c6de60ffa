// Traces of the hooks that an app runs, and the difference between two of them.
export { diffTraces, type DiffOptions, type DiffRow, type TraceDiff, type TraceLike } from './diffTraces'
export { traceLifecycle, type LifecycleTrace, type TraceEntry } from './traceLifecycle'
