import * as vue from 'vue-demi'
import { check } from './arguments'
import { isDev, warn } from './dev'
import { fullInstance } from './instance'
import { isVue2 } from './major'
import { checkInstance, checkVue } from './probes/check'
import { noop } from './utils'
import type { Vm } from './vm'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

const vaporVm: (instance: unknown) => Vm | void = isVue2 ? noop : vue3.vaporVm
/** The current component, where Vue's `getCurrentInstance()` does not give it. */
const hiddenCurrentVm: () => Vm | void = isVue2 ? vue2.currentGuest : vue3.currentVaporVm

/** A component's `this`, as the installed Vue types it. */
export type ComponentInstance = vue.ComponentPublicInstance

interface PublicInstance {
  $emit: unknown
}

/** The component to hook: what `getCurrentInstance()` returned, a public instance, or a Vapor instance. */
export type HookTarget =
  PublicInstance | { proxy: PublicInstance | null } | { vapor?: boolean; uid: number } | null

const isPublicInstance = (value: unknown): value is Vm => !!(value as PublicInstance | undefined)?.$emit

/** A functional component is current while it renders, but has no public instance. */
export function currentVm(): Vm | undefined {
  if (isDev) checkVue()
  const vm = (vue.getCurrentInstance()?.proxy as Vm | null) ?? hiddenCurrentVm() ?? undefined
  if (isDev && vm) checkInstance(vm)
  return vm
}

/** The public instance that `target` stands for; the current one by default. */
export function resolveTarget(target?: HookTarget): Vm | undefined {
  if (target === undefined) return currentVm()
  const vm = publicInstanceOf(target)
  if (isDev && vm) checkInstance(vm)
  return vm
}

function publicInstanceOf(target: HookTarget): Vm | undefined {
  if (isPublicInstance(target)) return fullInstance(target)

  const proxy = target && (vaporVm(target) ?? (target as { proxy: unknown }).proxy)
  if (proxy === null) return undefined
  check(
    isPublicInstance(proxy),
    'target',
    'a component instance: the result of getCurrentInstance(), or a public instance',
  )
  return fullInstance(proxy)
}

/** The component that the composable `name` is being called for. */
export function currentComponent(name: string): Vm | undefined {
  const vm = currentVm()
  if (isDev && !vm) warnNoComponent(name, 'Call it in setup(), before any await.')
  return vm
}

export function warnNoComponent(name: string, fix: string): void {
  warn(`${name} was called with no current component, and does nothing. ${fix}`)
}
