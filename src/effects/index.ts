// An effect is work that lasts for a stretch of a component's life, and is undone at its end.
export type { Cleanup, LifecycleEffect } from './run'
export { whileActive, whileMounted } from './while'
