import type { Vm } from '../adapter'
import { resolveTarget, warnNoComponent } from '../internals/target'

/** The component that the composable `name` is being called for. */
export const currentComponent = (name: string): Vm | undefined => {
  const vm = resolveTarget()
  if (process.env.NODE_ENV !== 'production' && !vm) warnNoComponent(name)
  return vm
}
