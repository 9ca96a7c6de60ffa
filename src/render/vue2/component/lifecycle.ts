import { isDev } from '../../../internals/dev'
import type { Hook } from '../../../internals/vm'
import * as phases from '../../../phases'
import { callWithAsyncErrorHandling } from '../errors/handle'
import { warn } from '../errors/warn'
import type { Callback } from '../shared/values'
import { currentInstance, withInstance } from './current'
import type { Instance } from './instance'

/** The list is replaced, since it may be running, or be shared by the instances of a host's component. */
export function addHook({ hooks }: Instance, { vue2Name }: phases.Phase, hook: Callback): void {
  const list = hooks[vue2Name]
  hooks[vue2Name] = list ? [...list, hook as Hook] : [hook as Hook]
}

export function callHooks(
  instance: Instance,
  phase: phases.Phase,
  args?: unknown[],
  hooks = instance.hooks[phase.vue2Name],
): void {
  if (hooks) withInstance(instance, () => callWithAsyncErrorHandling(hooks, instance, phase.code, args))
}

const createHook =
  (phase: phases.Phase) =>
  (hook: Callback, target: Instance | null = currentInstance()): void => {
    if (target) addHook(target, phase, hook)
    else if (isDev) warn(`${phases.hookNameOf(phase)} is called when there is no active component instance.`)
  }

export const onBeforeMount = /* @__PURE__ */ createHook(phases.BEFORE_MOUNT)
export const onMounted = /* @__PURE__ */ createHook(phases.MOUNTED)
export const onBeforeUpdate = /* @__PURE__ */ createHook(phases.BEFORE_UPDATE)
export const onUpdated = /* @__PURE__ */ createHook(phases.UPDATED)
export const onBeforeUnmount = /* @__PURE__ */ createHook(phases.BEFORE_UNMOUNT)
export const onUnmounted = /* @__PURE__ */ createHook(phases.UNMOUNTED)
export const onActivated = /* @__PURE__ */ createHook(phases.ACTIVATED)
export const onDeactivated = /* @__PURE__ */ createHook(phases.DEACTIVATED)
export const onErrorCaptured = /* @__PURE__ */ createHook(phases.ERROR_CAPTURED)
export const onServerPrefetch = /* @__PURE__ */ createHook(phases.SERVER_PREFETCH)
export const onRenderTracked = /* @__PURE__ */ createHook(phases.RENDER_TRACKED)
export const onRenderTriggered = /* @__PURE__ */ createHook(phases.RENDER_TRIGGERED)
