// An effect is work that runs while a component is mounted or active, and is undone when that ends.
export type { Cleanup, LifecycleEffect } from './run'
export { whileActive, whileMounted } from './while'
