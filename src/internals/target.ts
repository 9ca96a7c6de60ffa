import * as vue from 'vue-demi'
import { fullInstance, type Vm } from '../adapter'
import { check } from './arguments'
import { warn } from './utils'

/** A component's `this`, as the installed Vue types it. */
export type ComponentInstance = vue.ComponentPublicInstance

interface PublicInstance {
  $emit: unknown
}

/** The component to hook: what `getCurrentInstance()` returned, or a public instance. */
export type HookTarget = PublicInstance | { proxy: PublicInstance | null } | null

/** The public instance that `target` stands for; the current one by default. */
export const resolveTarget = (target: HookTarget = vue.getCurrentInstance()): Vm | undefined => {
  const vm = (
    (target as Vm | null)?.$emit ? fullInstance(target as Vm) : target && (target as { proxy: unknown }).proxy
  ) as Vm | null
  // A functional component is current while it renders, but has no public instance.
  if (vm !== null) {
    // The usual case is spared a read through Vue 3's proxy, which is slow.
    check(target === vue.getCurrentInstance() || vm?.$emit, 'target')
    return vm
  }
}

/** For development: `name` found no component. */
export function warnNoComponent(name: string, fix = 'Call it in setup(), before any await.'): void {
  warn(`${name} was called with no current component, and does nothing. ${fix}`)
}
