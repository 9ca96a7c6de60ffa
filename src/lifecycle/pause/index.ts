// A pause holds one component's re-render and watchers. When it ends, each that was affected runs once.
export { interruptReactive, useInterruptReactive, type InterruptReactive } from './interruptReactive'
