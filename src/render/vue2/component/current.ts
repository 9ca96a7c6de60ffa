// Who is current is the host's to say. So its composables work in our components, and ours in its.
import * as vue from 'vue-demi'
import { runAsCurrent } from '../../../internals/vue2'
import { instanceForHostVm } from '../host/facade'
import type { HostVm } from '../host/types'
import type { Instance } from './instance'

/** The component whose render function, or whose slot, is running. */
export let renderingInstance: Instance | null = null

/** The attribute of its scoped styles. */
export let currentScopeId: string | null = null

/** Returns the one that was rendering before. */
export function setRenderingInstance(instance: Instance | null): Instance | null {
  const previous = renderingInstance
  renderingInstance = instance
  currentScopeId = instance?.type.__scopeId ?? null
  return previous
}

export function pushScopeId(id: string | null): void {
  currentScopeId = id
}

export const popScopeId = (): void => pushScopeId(null)

interface Guest {
  _isGuest: true
  $: Instance
}

/** The component whose `setup` or hook is running. */
export function currentInstance(): Instance | null {
  const vm = renderingInstance ? undefined : (vue.getCurrentInstance()?.proxy as unknown as HostVm | Guest)
  if (!vm) return null
  return (vm as Guest)._isGuest ? (vm as Guest).$ : instanceForHostVm(vm as HostVm)
}

export const getCurrentInstance = (): Instance | null => renderingInstance ?? currentInstance()

/** Runs `fn` with `instance` current, in its scope, and with no dependency tracking. */
export function withInstance<T>(instance: Instance, fn: () => T): T {
  if (!instance.proxy) return fn()
  const outer = setRenderingInstance(null)
  let result: T
  try {
    runAsCurrent(instance.proxy as never, () => void (result = fn()))
  } finally {
    setRenderingInstance(outer)
  }
  return result!
}
