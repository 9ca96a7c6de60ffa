// What both hosts have in common. `./host.ts` says what each supplies.
export type { Host, JoinedQueue } from './host'
export { runPostJobs } from './postJobs'
export type * from './vue2Types'
export * from './vue3Types'
export { addOwnHook } from './ownHooks'
