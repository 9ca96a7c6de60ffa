import { declaredEvents, type Options } from '../../internals/definition'
import { camelize } from '../../internals/names'

/** Whether one of `chain` has `event` in its `emits`. As on Vue 3, a listener with `Capture` or `Passive` is always the DOM's. */
export const isDeclared = (chain: Options[], event: string): boolean =>
  chain.flatMap(declaredEvents).some((name) => camelize(name) === camelize(event.replace('~', '')))
