import { getCurrentInstance, type ComponentPublicInstance } from 'vue-demi'
import { fullInstance, type Vm } from '../adapter'
import { rejectArgument, warn } from '../shared'

/** A component's `this`, as the installed Vue types it. */
export type ComponentInstance = ComponentPublicInstance

interface PublicInstance {
  $nextTick: unknown
  $options: unknown
}

/** The component to hook: what `getCurrentInstance()` returned, or a public instance. */
export type HookTarget = PublicInstance | { proxy: PublicInstance | null } | null

/** The public instance that `target` stands for; the current one by default. */
export function resolveTarget(target: HookTarget = getCurrentInstance()): Vm | undefined {
  // A functional component is current while it renders, but has no public instance.
  const vm = (target as Vm | null)?.$nextTick ? target : target && (target as { proxy: unknown }).proxy
  if (vm === null) return
  if (!(vm as Vm | undefined)?.$nextTick) rejectArgument('target', 'a component instance')
  return fullInstance(vm as Vm)
}

/** For development: `name` found no component. */
export function warnNoComponent(name: string, fix = 'Call it in setup(), before any await.'): void {
  warn(`${name} was called with no current component, and does nothing. ${fix}`)
}
